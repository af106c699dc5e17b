using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>
/// Finds the lean that starts standing up, without knowing which way is forward. From a backrest, forward is towards upright and on
/// through it, and the lean is found at once. From an upright seat it shows only as a swing out and back, as the hips lift.
/// </summary>
internal sealed class LeanFinder(MotionThresholds thresholds)
{
    private const double ReclinedDegrees = 10;
    private const double NearlyUprightDegrees = 20;
    private const double SwingDegrees = 25;
    private const double SwingBackDegrees = 8;
    private const double SwingSeconds = 5;
    private const double SteadyDegrees = 10;
    private const double SteadySeconds = 3;
    private const double RestSeconds = 15;

    private double? steadySinceSeconds;
    private (double StartSeconds, double WidestDegrees)? swing;

    /// <summary>The trunk has been steady for a few seconds, so that <see cref="RestG"/> is something to lean from.</summary>
    public bool Settled { get; private set; }

    public Vector3 RestG { get; private set; }

    public void Unsettle() => (Settled, steadySinceSeconds, swing) = (false, null, null);

    public bool Step(Trunk trunk)
    {
        if (!Settled)
        {
            Settle(trunk);
            return false;
        }
        if (LeftBackrest(trunk) || SwungOutAndBack(trunk))
        {
            Unsettle();
            return true;
        }
        if (swing is null)
            RestG = trunk.Blend(RestG, RestSeconds);
        else if (trunk.Seconds - swing.Value.StartSeconds > SwingSeconds)
            Unsettle();
        return false;
    }

    private void Settle(Trunk trunk)
    {
        if (steadySinceSeconds is null || trunk.GravityG.DegreesTo(RestG) > SteadyDegrees)
            (steadySinceSeconds, RestG) = (trunk.Seconds, trunk.GravityG);
        RestG = trunk.Blend(RestG, SteadySeconds / 2);
        Settled = trunk.Seconds - steadySinceSeconds >= SteadySeconds;
    }

    private bool LeftBackrest(Trunk trunk)
    {
        var reclineDegrees = RestG.DegreesTo(trunk.Up);
        if (reclineDegrees < ReclinedDegrees)
            return false;
        var back = Vector3.Normalize(RestG - Vector3.Dot(RestG, trunk.Up) * trunk.Up);
        var backDegrees = double.RadiansToDegrees(Math.Atan2(Vector3.Dot(trunk.GravityG, back), Vector3.Dot(trunk.GravityG, trunk.Up)));
        return backDegrees <= NearlyUprightDegrees && reclineDegrees - backDegrees >= thresholds.LeanDegrees;
    }

    /// <summary>Only a swing away from upright counts, and lying back never returns.</summary>
    private bool SwungOutAndBack(Trunk trunk)
    {
        var degrees = trunk.GravityG.DegreesTo(RestG);
        if (swing is var (start, widest))
        {
            swing = (start, Math.Max(widest, degrees));
            return widest - degrees >= SwingBackDegrees && trunk.Seconds - start <= SwingSeconds;
        }
        if (degrees >= SwingDegrees && RestG.DegreesTo(trunk.Up) < 2 * ReclinedDegrees)
            swing = (trunk.Seconds, degrees);
        return false;
    }
}
