using System.Numerics;

namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>A descent that gathers speed all the way, ended by the floor, which stops the body like a damped spring.</summary>
internal sealed record Fall(Pose To, double Seconds, double BounceHz) : Move(BodyState.Fallen, Support.Floor, To, Seconds)
{
    private const double DampingPerSecond = 14;

    public override Vector3 AccelerationG(double seconds, double aboveHipsMetres)
    {
        var sinceImpact = seconds - StartSeconds - Seconds;
        if (sinceImpact < 0)
            return base.AccelerationG(seconds, aboveHipsMetres);

        // The scale makes the pulse's area equal to the speed at landing.
        var metresPerSecond = 2 * (From.Position(aboveHipsMetres).Y - To.Position(aboveHipsMetres).Y) / Seconds;
        var omega = Math.Tau * BounceHz;
        var scaleG = metresPerSecond * (omega + DampingPerSecond * DampingPerSecond / omega) / Gravity;
        return new Vector3(0.2f, 1, 0.25f) * (float)(scaleG * Math.Exp(-DampingPerSecond * sinceImpact) * Math.Sin(omega * sinceImpact));
    }

    protected override double Progress(double share) => share * share;
}
