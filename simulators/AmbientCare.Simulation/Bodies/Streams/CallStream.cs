using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>A call button: true at the moment it is pressed, and false once it has been let go.</summary>
internal sealed class CallStream(Body body) : IStream
{
    private int pressesSent;
    private bool held;

    public void Sample(double untilSeconds, ICollection<Reading> readings)
    {
        var (pressedSeconds, presses) = body.Calls.ChangeAt(untilSeconds);
        var pressed = presses > pressesSent;
        if (pressed || held)
            readings.Add(new FlagReading(Signal.Call, body.TimeAt(pressed ? pressedSeconds : untilSeconds), pressed));
        (pressesSent, held) = (presses, pressed);
    }
}
