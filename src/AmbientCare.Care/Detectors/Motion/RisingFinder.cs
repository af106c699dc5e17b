using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>
/// Joins the cues into one finding for each attempt to stand. Sitting down looks just like standing up, so it keeps track of who
/// is on their feet: someone who has walked or risen, and has held the trunk the same way since.
/// </summary>
internal sealed class RisingFinder(MotionThresholds thresholds)
{
    /// <summary>
    /// Sitting up, a pause on the edge of the bed and standing are one attempt, unless the person lies down or walks between.
    /// </summary>
    private const double BedAttemptSeconds = 60;
    private const double SeatAttemptSeconds = 15;

    /// <summary>A trunk that settles further from upright than this is against a backrest.</summary>
    private const double StandingTiltDegrees = 20;
    private const double SameStanceDegrees = 15;
    private const double SameSeatDegrees = 5;

    private readonly SitUpFinder sitUp = new(thresholds);
    private readonly LeanFinder lean = new(thresholds);
    private RisingCue? attempt;
    private double attemptUntilSeconds;
    private bool wasWalking;
    private Vector3? seatLeftG;
    private Vector3? stanceG;

    public RisingCue? Step(Trunk trunk, bool walking)
    {
        if (trunk.Seconds >= attemptUntilSeconds)
            attempt = null;
        FollowStance(trunk, walking);
        if (sitUp.Step(trunk))
            return Attempt(RisingCue.SatUp, trunk.Seconds + BedAttemptSeconds);
        if (walking || stanceG is not null || trunk.TiltDegrees >= PostureFinder.LyingDegrees)
        {
            lean.Unsettle();
            return null;
        }
        if (!lean.Step(trunk))
            return null;
        seatLeftG = lean.RestG;
        return attempt is null ? Attempt(RisingCue.LeanedForward, trunk.Seconds + SeatAttemptSeconds) : null;
    }

    /// <summary>Toppling out of a chair also tips the trunk forward, but with much of its weight gone.</summary>
    public void Interrupt() => lean.Unsettle();

    private RisingCue Attempt(RisingCue cue, double untilSeconds)
    {
        (attempt, attemptUntilSeconds) = (cue, untilSeconds);
        lean.Unsettle();
        return cue;
    }

    private void FollowStance(Trunk trunk, bool walking)
    {
        if (walking && !wasWalking)
        {
            (stanceG, seatLeftG, attempt) = (trunk.GravityG, null, null);
        }
        else if (seatLeftG is { } seat && lean.Settled)
        {
            // Back where it was means still seated, except from the edge of a bed, where people sit as upright as they stand.
            var left = attempt == RisingCue.SatUp || lean.RestG.DegreesTo(seat) > SameSeatDegrees;
            var stood = left && trunk.TiltDegrees < StandingTiltDegrees;
            (stanceG, seatLeftG) = (stood ? lean.RestG : null, null);
        }
        else if (stanceG?.DegreesTo(trunk.GravityG) > SameStanceDegrees || trunk.ElapsedSeconds > 2)
        {
            stanceG = null;
        }
        wasWalking = walking;
    }
}
