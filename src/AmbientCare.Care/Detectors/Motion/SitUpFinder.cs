using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>
/// Finds the trunk coming up from lying. It measures from where this person lay, since pillows and the fit of the sensor move
/// that by 30°, and it acts on one sample, since a battery-less sensor may send no second one before the first step.
/// </summary>
internal sealed class SitUpFinder(MotionThresholds thresholds)
{
    /// <summary>Shorter spells are bending down, or settling into bed.</summary>
    private const double LeastLyingSeconds = 4;

    /// <summary>No way of lying on one's side tilts the trunk less than this.</summary>
    private const double SittingDegrees = 50;
    private const double RestSeconds = 10;

    private double? lyingSinceSeconds;
    private Vector3 restG;

    public bool Step(Trunk trunk)
    {
        if (lyingSinceSeconds is not { } since)
        {
            // The person lay down at some time since the last sample; halfway is the best guess.
            if (trunk.TiltDegrees >= PostureFinder.LyingDegrees)
                (lyingSinceSeconds, restG) = (trunk.Seconds - trunk.ElapsedSeconds / 2, trunk.GravityG);
            return false;
        }
        var settled = trunk.Seconds - since >= LeastLyingSeconds;
        if (IsUp(trunk))
        {
            lyingSinceSeconds = null;
            return settled;
        }

        // The rest stays where it was while the trunk is off the bed, or a slow rise would carry it along.
        if (trunk.TiltDegrees >= PostureFinder.LyingDegrees)
            restG = trunk.Blend(restG, settled ? RestSeconds : 0.5);
        return false;
    }

    /// <summary>Rolling over turns the trunk far and raises it little; in sitting up most of the turn is rise.</summary>
    private bool IsUp(Trunk trunk)
    {
        if (trunk.TiltDegrees >= PostureFinder.LyingDegrees)
            return false;
        var riseDegrees = restG.DegreesTo(trunk.Up) - trunk.TiltDegrees;
        return trunk.TiltDegrees < SittingDegrees
            || (riseDegrees >= thresholds.SitUpDegrees && riseDegrees >= 0.6 * restG.DegreesTo(trunk.GravityG));
    }
}
