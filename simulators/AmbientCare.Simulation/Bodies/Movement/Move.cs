using System.Numerics;

namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>What carries the person's weight.</summary>
internal enum Support
{
    Bed,
    Seat,
    Feet,
    Floor,
}

/// <summary>A passage from one pose to another, which is then held until the next move.</summary>
internal record Move(BodyState Posture, Support Support, Pose To, double Seconds)
{
    public const double Gravity = 9.81;

    public double StartSeconds { get; init; }

    public Pose From { get; init; } = To;

    public virtual Pose PoseAt(double seconds) =>
        seconds >= StartSeconds + Seconds ? To : From.Towards(To, Progress(Math.Max(0, seconds - StartSeconds) / Seconds));

    /// <summary>The acceleration of a point on the spine, in g along the room's axes, without gravity.</summary>
    public virtual Vector3 AccelerationG(double seconds, double aboveHipsMetres)
    {
        const double Step = 0.04;
        if (seconds >= StartSeconds + Seconds)
            return Vector3.Zero;
        var middle = Math.Clamp(seconds, StartSeconds + Step, StartSeconds + Seconds - Step);
        return (Position(middle - Step) - 2 * Position(middle) + Position(middle + Step)) / (float)(Step * Step * Gravity);

        Vector3 Position(double time) => PoseAt(time).Position(aboveHipsMetres);
    }

    /// <summary>How far the forearm has swung from the pose's angle.</summary>
    public virtual double ArmSwingDegrees(double seconds) => 0;

    /// <summary>Deliberate movements follow the minimum-jerk profile (Flash and Hogan, 1985).</summary>
    protected virtual double Progress(double share) => share * share * share * (10 - 15 * share + 6 * share * share);
}
