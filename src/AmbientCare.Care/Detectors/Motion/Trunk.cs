using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>Where the trunk points at one moment, and for how long that sight of it stands.</summary>
/// <param name="ElapsedSeconds">Since the moment before: a tenth of a second, or minutes from a sensor that is seldom heard.</param>
internal readonly record struct Trunk(double Seconds, double ElapsedSeconds, Vector3 GravityG, Vector3 Up)
{
    public double TiltDegrees { get; } = GravityG.DegreesTo(Up);

    /// <summary>Moves a running mean towards the present direction.</summary>
    public Vector3 Blend(Vector3 meanG, double timeConstantSeconds) =>
        Vector3.Lerp(meanG, GravityG, (float)(1 - Math.Exp(-Math.Min(ElapsedSeconds, 2) / timeConstantSeconds)));
}
