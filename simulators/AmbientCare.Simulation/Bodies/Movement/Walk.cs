using System.Numerics;

namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>The trunk bounces and surges with each step; it sways, and the arm swings, with each stride of two.</summary>
internal sealed record Walk(Pose To, Chance Chance) : Move(BodyState.Walking, Support.Feet, To, Seconds: 1)
{
    private readonly double stepsPerSecond = Chance.Between("cadence", 1.4, 1.9);
    private readonly double bounceG = Chance.Between("bounce", 0.12, 0.24);
    private readonly double swingDegrees = Chance.Between("arm swing", 9, 20);

    public override Vector3 AccelerationG(double seconds, double aboveHipsMetres)
    {
        var step = StepPhase(seconds);
        var gait = new Vector3(
            (float)(0.45 * Math.Sin(step / 2) + 0.2 * Math.Sin(1.5 * step)),
            (float)(Math.Sin(step) + 0.35 * Math.Sin(2 * step + 0.8) + 0.15 * Math.Sin(3 * step + 1.9)),
            (float)(0.6 * Math.Cos(step) + 0.2 * Math.Sin(2 * step)));
        return base.AccelerationG(seconds, aboveHipsMetres) + gait * (float)(bounceG * Vigour(seconds));
    }

    public override double ArmSwingDegrees(double seconds) => swingDegrees * Vigour(seconds) * Math.Sin(StepPhase(seconds) / 2);

    private double StepPhase(double seconds) => Math.Tau * stepsPerSecond * (seconds - StartSeconds) + 0.7 * Chance.Wander(seconds / 3);

    private double Vigour(double seconds) => Math.Clamp(seconds - StartSeconds, 0, 1) * (1 + 0.15 * Chance.Wander(-seconds));
}
