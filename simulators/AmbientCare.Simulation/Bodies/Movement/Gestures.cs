namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>The small movements of someone awake: about every other minute the hand moves, without rhythm, for a few seconds.</summary>
internal sealed class Gestures(Body body)
{
    private const double SlotSeconds = 4;
    private const double ShareOfSlots = 0.04;

    private readonly Chance occurs = body.Chance.For("gesture");
    private readonly Chance path = body.Chance.For("gesture path");

    public double ArmDegrees(double seconds)
    {
        var slot = (long)Math.Floor(seconds / SlotSeconds);
        if (occurs.Uniform(slot) > ShareOfSlots || body.Condition.Sleep.At(slot * SlotSeconds) > 0.5)
            return 0;
        var envelope = Math.Sin(Math.PI * (seconds / SlotSeconds - slot));
        return 35 * envelope * envelope * path.Wander(seconds / 0.8);
    }
}
