using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>
/// Tells falls from other landings. Frail people crumple softly, so the further someone went down, the less of a blow it
/// takes.
/// </summary>
internal sealed class FallFinder(MotionThresholds thresholds)
{
    private const double LeastJoltG = 0.6;
    private const double LeastPeakG = 1.5;
    private const double AllowanceGPerMetrePerSecond = 1.5;
    private const double FlatDegrees = 70;
    private const double SlumpedDegrees = 45;
    private const double TurnedDegrees = 40;
    private const double DescentDegrees = 30;

    /// <summary>Where up is unknown, the turn alone must tell a fall from dropping back into a chair.</summary>
    private const double ToppledDegrees = 60;

    /// <summary>A free fall of 12 cm: more than a mattress gives.</summary>
    private const double OutOfBedMetresPerSecond = 1.5;

    /// <summary>Knees, hips and shoulders land one after another, and are one fall.</summary>
    private const double SameFallSeconds = 3;

    private int framesToSearch;
    private double reportedUntilSeconds;

    /// <summary>Call it for each new frame. <paramref name="up"/> is null where it is unknown.</summary>
    public Landing? Step(ReadOnlySpan<Frame> frames, Vector3? up)
    {
        framesToSearch = frames[^1].JoltG >= LeastJoltG ? Landing.FramesSearched : Math.Max(0, framesToSearch - 1);
        if (framesToSearch == 0 || Landing.Find(frames, reportedUntilSeconds, up) is not { } landing || !IsFall(landing))
            return null;
        reportedUntilSeconds = frames[^1].EndSeconds + SameFallSeconds;
        return landing;
    }

    private bool IsFall(Landing landing)
    {
        var hard = landing.JoltG >= thresholds.HardJoltG;

        // Patchy or stale samples make a gentle turn look abrupt, so a soft landing must be seen whole and must press on the sensor.
        var felt = hard || (landing.Unbroken && landing.PeakG >= LeastPeakG);
        var severityG = felt ? landing.JoltG + AllowanceGPerMetrePerSecond * landing.DropSpeed : 0;
        if (landing is not { TiltBeforeDegrees: { } before, TiltAfterDegrees: { } after })
            return landing.TurnDegrees >= ToppledDegrees && severityG >= thresholds.HardJoltG;

        var turned = landing.TurnDegrees >= TurnedDegrees;
        var collapsed = turned && after >= FlatDegrees && after - before >= DescentDegrees && severityG >= thresholds.CollapseG;
        var struck = hard && turned && after >= SlumpedDegrees;
        var fellOutOfBed = hard && after >= FlatDegrees && landing.DropSpeed >= OutOfBedMetresPerSecond;
        return collapsed || struck || fellOutOfBed;
    }
}
