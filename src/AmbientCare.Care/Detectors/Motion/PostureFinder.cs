namespace AmbientCare.Care.Detectors.Motion;

/// <summary>Posture from the trunk's tilt, with a band between lying and upright in which it stays what it was.</summary>
internal sealed class PostureFinder
{
    public const double LyingDegrees = 70;

    private const double UprightDegrees = 55;

    /// <summary>Longer than it takes to pick something up.</summary>
    private const double LyingSeconds = 3;
    private const double UprightSeconds = 1;

    private Posture? candidate;
    private double candidateSeconds;
    private Posture? current;

    /// <summary>The new posture, when there is one.</summary>
    public Posture? Step(Trunk trunk, bool walking)
    {
        var lying = trunk.TiltDegrees >= (current == Posture.Lying ? UprightDegrees : LyingDegrees);
        var seen = lying ? Posture.Lying : walking ? Posture.Walking : Posture.Sitting;
        if (seen != candidate)
            (candidate, candidateSeconds) = (seen, trunk.Seconds);
        if (seen == current || trunk.Seconds - candidateSeconds < (lying ? LyingSeconds : UprightSeconds))
            return null;
        current = seen;
        return seen;
    }
}
