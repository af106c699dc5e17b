using System.Numerics;

namespace AmbientCare.Signals.Motion;

/// <summary>The hardest recent blow and what surrounded it: the phases of a fall in Kangas et al. (2008).</summary>
/// <param name="DropSpeed">The downward speed, in m/s, gathered in the second before the blow.</param>
/// <param name="Unbroken">Hardly a frame is missing from that second, so the descent itself was seen.</param>
/// <param name="TurnDegrees">The furthest that the trunk was, in the 3 s before the blow, from where it came to rest.</param>
/// <param name="TiltBeforeDegrees">The nearest to upright in those 3 s; null, like the tilt after, where up is unknown.</param>
public readonly record struct Landing(
    double PeakG, double JoltG, double DropSpeed, bool Unbroken, double TurnDegrees, double? TiltBeforeDegrees, double? TiltAfterDegrees)
{
    /// <summary>Counted in frames, not seconds, so that a fall just before a dropout is still judged when the sensor comes back.</summary>
    public const int FramesSearched = 35;

    private const double OldestSeconds = 60;
    private const double SettlingSeconds = 0.5;
    private const double RestlessSeconds = 3;
    private const double StillG = 0.15;
    private const double Gravity = 9.81;

    /// <summary>A cheap accelerometer at rest can read this much under 1 g, which must not add up to a drop.</summary>
    private const double CalibrationG = 0.05;

    /// <summary>
    /// Looks at blows after <paramref name="sinceSeconds"/>. There is no landing until the wearer has been still for half a second,
    /// or else 3 s have passed.
    /// </summary>
    public static Landing? Find(ReadOnlySpan<Frame> frames, double sinceSeconds, Vector3? up)
    {
        var nowSeconds = frames[^1].EndSeconds;
        var searched = frames[Math.Max(0, frames.Length - FramesSearched)..].After(Math.Max(sinceSeconds, nowSeconds - OldestSeconds));
        var rest = frames.Last(SettlingSeconds);
        if (searched.IsEmpty || rest.Length < 4)
            return null;
        var blow = frames.Length - searched.Length + Hardest(searched);
        var still = rest.SpreadG() <= StillG;
        if (blow == 0 || nowSeconds - frames[blow].EndSeconds < (still ? SettlingSeconds : RestlessSeconds) - Frame.Seconds / 2)
            return null;

        var after = (still ? rest : frames.Last(1)).MeanG();
        var descent = frames[..(blow + 1)].Last(1.1);
        var (turn, tiltBefore) = Before(frames[..blow].Last(3.5), after, up ?? Vector3.Zero);
        return new Landing(
            Peak(frames.After(frames[blow].EndSeconds - 1)), frames[blow].JoltG, Drop(descent), Unbroken: descent.Length >= 10,
            turn, up is null ? null : tiltBefore, up?.DegreesTo(after));
    }

    private static int Hardest(ReadOnlySpan<Frame> frames)
    {
        var hardest = 0;
        for (var i = 1; i < frames.Length; i++)
        {
            if (frames[i].JoltG > frames[hardest].JoltG)
                hardest = i;
        }
        return hardest;
    }

    private static double Peak(ReadOnlySpan<Frame> frames)
    {
        var peakG = 0f;
        foreach (var frame in frames)
            peakG = MathF.Max(peakG, frame.PeakG);
        return peakG;
    }

    private static double Drop(ReadOnlySpan<Frame> frames)
    {
        var (speed, fastest) = (0.0, 0.0);
        foreach (var frame in frames)
        {
            speed = Math.Max(0, speed + (1 - CalibrationG - frame.MagnitudeG) * Gravity * Frame.Seconds);
            fastest = Math.Max(fastest, speed);
        }
        return fastest;
    }

    /// <summary>Half-second means stand for the trunk's direction, except when nearly weightless or in the last 0.4 s.</summary>
    private static (double Turn, double Tilt) Before(ReadOnlySpan<Frame> frames, Vector3 after, Vector3 up)
    {
        const int Averaged = 5;
        var (turn, tilt) = (0.0, 180.0);
        var first = Math.Min(Averaged, frames.Length);
        for (var end = first; end <= Math.Max(first, frames.Length - 4); end++)
        {
            var direction = frames[(end - first)..end].MeanG();
            if (direction.Length() < 0.5)
                continue;
            turn = Math.Max(turn, direction.DegreesTo(after));
            tilt = Math.Min(tilt, direction.DegreesTo(up));
        }
        return (turn, tilt);
    }
}
