using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Household;

/// <summary>A resident's body, with the sensors that measure it.</summary>
internal sealed class Person(Body body)
{
    public Body Body => body;

    public List<SimulatedSensor> Sensors { get; } = [];

    /// <summary>When they began to get up, until they have been helped or have thought better of it.</summary>
    public DateTimeOffset? RisingSince { get; set; }

    public bool IsStressed { get; private set; }

    public void Become(BodyState state, DateTimeOffset now)
    {
        body.Become(state, now);
        IsStressed = state == BodyState.Stressed || (IsStressed && state != BodyState.Calm);
        var isPosture = state is BodyState.Lying or BodyState.Asleep or BodyState.Sitting or BodyState.Rising
            or BodyState.Standing or BodyState.Walking or BodyState.Fallen;
        if (isPosture)
            RisingSince = state == BodyState.Rising ? now : null;

        Changed(signal => state switch
        {
            BodyState.Calling => signal == Signal.Call,
            BodyState.Stressed => false,
            _ => isPosture ? signal is Signal.Bed or Signal.Seat : signal.IsVitalSign(),
        });
    }

    public void MoveTo(string room)
    {
        body.MoveTo(room);
        Changed(signal => signal == Signal.Location);
    }

    private void Changed(Func<Signal, bool> bearsOn)
    {
        foreach (var sensor in Sensors)
            sensor.BodyChanged(bearsOn);
    }
}
