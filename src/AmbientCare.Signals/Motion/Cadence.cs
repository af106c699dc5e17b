using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace AmbientCare.Signals.Motion;

/// <summary>How sustained and how repetitive a stretch of movement is.</summary>
/// <param name="VigourG">The median change of acceleration over 0.2 s; a burst that fills under half the stretch leaves it low.</param>
/// <param name="Regularity">The best autocorrelation, up to 1, at a period of at most 2 s.</param>
public readonly record struct Cadence(double VigourG, double Regularity)
{
    private const int ChangeFrames = 2;
    private const int LongestPeriodFrames = 2 * Frame.PerSecond;
    private const float LoudestOverMedian = 1.5f;

    /// <summary>
    /// Regularity by autocorrelation, after Moe-Nilssen and Helbostad (2004). Here the three axes count together, so the sensor may
    /// point anywhere; differencing takes out gravity; and large changes are capped, so that one gesture cannot drown a faint rhythm.
    /// A stretch with over a fifth of its frames missing has no cadence.
    /// </summary>
    public static Cadence OfLast(ReadOnlySpan<Frame> frames, double seconds)
    {
        frames = frames.Last(seconds);
        if (frames.Length < 0.8 * seconds * Frame.PerSecond)
            return default;
        Span<Vector3> changes = stackalloc Vector3[frames.Length - ChangeFrames];
        Span<float> sizes = stackalloc float[changes.Length];
        var drift = (frames[^ChangeFrames..].MeanG() - frames[..ChangeFrames].MeanG()) * ChangeFrames / changes.Length;
        for (var i = 0; i < changes.Length; i++)
        {
            changes[i] = frames[i + ChangeFrames].MeanG - frames[i].MeanG - drift;
            sizes[i] = changes[i].Length();
        }
        sizes.Sort();
        var median = sizes[sizes.Length / 2];
        if (median == 0)
            return default;
        foreach (ref var change in changes)
            change *= MathF.Min(1, LoudestOverMedian * median / change.Length());
        return new Cadence(median, BestRepeat(MemoryMarshal.Cast<Vector3, float>(changes)));
    }

    /// <summary>Anything smooth resembles itself a moment later; a rhythm does so again after it has stopped doing so.</summary>
    private static double BestRepeat(ReadOnlySpan<float> xyz)
    {
        var (best, departed) = (0f, false);
        for (var shift = 3; shift <= Math.Min(3 * LongestPeriodFrames, xyz.Length / 2); shift += 3)
        {
            var likeness = TensorPrimitives.CosineSimilarity(xyz[shift..], xyz[..^shift]);
            departed |= likeness < 0;
            if (departed && likeness > best)
                best = likeness;
        }
        return best;
    }
}
