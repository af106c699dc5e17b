using System.Numerics;

namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>
/// The trunk's orientation, the hips' height, and the forearm's angle from hanging straight down.
/// The trunk's axes, and the room's when the person stands straight, are X to the left, Y up and Z forward.
/// </summary>
internal readonly record struct Pose(Quaternion Trunk, double HipsMetres, double ArmDegrees)
{
    /// <summary>Pitch is positive forward, and -90° flat on the back.</summary>
    public static Pose Pitched(double degrees, double hipsMetres, double armDegrees) =>
        new(Turn(Vector3.UnitX, degrees), hipsMetres, armDegrees);

    public static Quaternion Turn(Vector3 axis, double degrees) =>
        Quaternion.CreateFromAxisAngle(axis, (float)double.DegreesToRadians(degrees));

    /// <summary>Turned about the spine, as in rolling over.</summary>
    public Pose Rolled(double degrees) => this with { Trunk = Trunk * Turn(Vector3.UnitY, degrees) };

    public Pose Towards(Pose other, double share) => new(
        Quaternion.Slerp(Trunk, other.Trunk, (float)share),
        double.Lerp(HipsMetres, other.HipsMetres, share),
        double.Lerp(ArmDegrees, other.ArmDegrees, share));

    /// <summary>Where a point on the spine is, in metres.</summary>
    public Vector3 Position(double aboveHipsMetres) =>
        Vector3.UnitY * (float)HipsMetres + Vector3.Transform(Vector3.UnitY * (float)aboveHipsMetres, Trunk);
}
