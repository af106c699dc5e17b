using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Movement;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>A state that is sent when it is first seen, when it has changed, and otherwise once a minute.</summary>
internal sealed class StatusStream(BodySensor sensor, Signal signal) : IStream
{
    private static readonly TimeSpan Reminder = TimeSpan.FromMinutes(1);

    private Reading? sent;

    public void Sample(double untilSeconds, ICollection<Reading> readings)
    {
        if (Status(untilSeconds) is not { } status)
            return;
        if (sent is not null && status.Time - sent.Time < Reminder && status == sent with { Time = status.Time })
            return;
        readings.Add(status);
        sent = status;
    }

    private Reading? Status(double seconds)
    {
        var (body, time) = (sensor.Body, sensor.Body.TimeAt(seconds));
        return signal switch
        {
            Signal.Bed => new FlagReading(signal, time, body.Moves.At(seconds).Support == Support.Bed),
            Signal.Seat => new FlagReading(signal, time, body.Moves.At(seconds).Support == Support.Seat),
            Signal.Contact => new FlagReading(signal, time, sensor.InContact),
            Signal.Battery => new NumberReading(signal, time, Math.Round(sensor.Battery)),
            _ => body.Room is { } room ? new TextReading(signal, time, room) : null,
        };
    }
}
