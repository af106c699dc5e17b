using System.Numerics;

namespace AmbientCare.Signals.Motion;

public static class Angle
{
    /// <summary>From 0 to 180, whatever the vectors' lengths.</summary>
    public static double DegreesTo(this Vector3 from, Vector3 to) =>
        float.RadiansToDegrees(MathF.Atan2(Vector3.Cross(from, to).Length(), Vector3.Dot(from, to)));
}
