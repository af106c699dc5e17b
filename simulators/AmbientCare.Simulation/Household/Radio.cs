using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household;

/// <summary>
/// Gets a sensor's readings to the gateway, stamped by the sensor's own clock, or keeps or loses them while it is out of reach.
/// </summary>
internal sealed class Radio(Sensor sensor, Topics topics, Link gateway, Agenda agenda)
{
    private const int MostBuffered = 50_000;

    private readonly Queue<BusMessage> backlog = [];
    private readonly bool isBluetooth = sensor.Signals.Contains(Signal.BleHr);
    private SensorCondition reach = SensorCondition.Online;
    private (DateTimeOffset Since, TimeSpan Offset, TimeSpan DriftPerHour) clock = (agenda.Now, default, default);

    public bool IsFlat { get; set; }

    public void Become(SensorCondition condition)
    {
        reach = condition;
        while (reach == SensorCondition.Online && backlog.TryDequeue(out var kept))
            gateway.Publish(kept);
    }

    public void SetClock(TimeSpan? offset, TimeSpan? driftPerHour) =>
        clock = (agenda.Now, offset ?? ErrorAt(agenda.Now), driftPerHour ?? clock.DriftPerHour);

    public void Send(Reading reading)
    {
        if (isBluetooth && reading is IntervalReading { Milliseconds: var intervals })
            SendBluetooth(new HeartRateMeasurement((int)Math.Round(60_000 / intervals.Average()), Contact: true, intervals));
        if (IsFlat || reach == SensorCondition.Offline || (reading is IntervalReading && !sensor.Signals.Contains(Signal.Rr)))
            return;

        var message = Message(reading.Signal, ReadingWriter.Encode(reading with { Time = reading.Time + ErrorAt(reading.Time) }));
        if (reach == SensorCondition.Online)
            gateway.Publish(message);
        else if (backlog.Count < MostBuffered)
            backlog.Enqueue(message);
    }

    public void SendLostContact()
    {
        if (isBluetooth)
            SendBluetooth(new HeartRateMeasurement(0, Contact: false, []));
    }

    /// <summary>Whatever state the sensor is in.</summary>
    public void SendExactly(SendReading step) =>
        gateway.Publish(Message(step.Signal, step.Payload.Bytes(agenda.Now)) with { Retained = step.Retained });

    /// <summary>A packet has no time on it, so it is never kept for later.</summary>
    private void SendBluetooth(HeartRateMeasurement packet)
    {
        if (!IsFlat && reach == SensorCondition.Online)
            gateway.Publish(Message(Signal.BleHr, packet.Encode()));
    }

    private BusMessage Message(Signal signal, byte[] payload) =>
        new(topics.Reading(sensor.Id, signal), payload) { Reliable = !signal.IsStream() };

    private TimeSpan ErrorAt(DateTimeOffset time) => clock.Offset + (clock.DriftPerHour * (time - clock.Since).TotalHours);
}
