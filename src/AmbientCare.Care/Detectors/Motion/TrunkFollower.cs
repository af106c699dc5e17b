using System.Numerics;
using AmbientCare.Care.Homes;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>All that only a sensor on the chest or waist can tell: falls, posture and rising.</summary>
internal sealed class TrunkFollower(string sensor, Axis? upAxis, MotionThresholds thresholds)
{
    private const double SmoothingSeconds = 0.3;
    private const double GapSeconds = 0.2;
    private const double PatchySeconds = 2;

    /// <summary>Much less than 1 g is a fall or a dead sensor, and points nowhere.</summary>
    private const float LeastGravityG = 0.6f;
    private const float FallingG = 0.75f;

    private readonly Vector3? statedUp = upAxis switch
    {
        Axis.X => Vector3.UnitX,
        Axis.Y => Vector3.UnitY,
        Axis.Z => Vector3.UnitZ,
        Axis.MinusX => -Vector3.UnitX,
        Axis.MinusY => -Vector3.UnitY,
        Axis.MinusZ => -Vector3.UnitZ,
        _ => null,
    };

    private readonly FallFinder falls = new(thresholds);
    private readonly GaitFinder gait = new();
    private readonly PostureFinder posture = new();
    private readonly RisingFinder rising = new(thresholds);
    private double lastSeconds = -1;
    private double patchyUntilSeconds;
    private Vector3 gravityG;

    private Vector3? Up => statedUp ?? gait.Up;

    /// <summary>Follows what takes a run of frames to see.</summary>
    public void Follow(ReadOnlySpan<Frame> frames, DateTimeOffset time, ICollection<Finding> findings)
    {
        gait.Step(frames);
        if (frames is [.., { MagnitudeG: < FallingG }, { MagnitudeG: < FallingG }])
            rising.Interrupt();
        if (falls.Step(frames, Up) is { } fall)
            findings.Add(new FallFound(sensor, time, Math.Round(fall.PeakG, 1), Math.Round(fall.TurnDegrees)));
    }

    /// <summary>Follows the trunk's direction. A sensor with gaps may send no next sample to confirm one, so it is not smoothed.</summary>
    public void Follow(double seconds, Vector3 accelerationG, DateTimeOffset time, ICollection<Finding> findings)
    {
        var elapsed = seconds - lastSeconds;
        lastSeconds = seconds;
        if (elapsed > GapSeconds)
            patchyUntilSeconds = seconds + PatchySeconds;
        var weight = seconds < patchyUntilSeconds ? 1 : 1 - Math.Exp(-elapsed / SmoothingSeconds);
        gravityG = Vector3.Lerp(gravityG, accelerationG, (float)weight);
        if (Up is not { } up || gravityG.Length() < LeastGravityG)
            return;
        var trunk = new Trunk(seconds, elapsed, gravityG, up);
        if (rising.Step(trunk, gait.Walking) is { } cue)
            findings.Add(new RisingFound(sensor, time, cue));
        if (posture.Step(trunk, gait.Walking) is { } changed)
            findings.Add(new PostureFound(sensor, time, changed));
    }
}
