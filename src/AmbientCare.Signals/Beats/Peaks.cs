using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AmbientCare.Signals.Beats;

internal static class Peaks
{
    /// <summary>
    /// The first peak of the trace, times <paramref name="sign"/>, from a place on; <paramref name="end"/> or more if none.
    /// </summary>
    public static int Next(ReadOnlySpan<float> trace, float sign, int from, int end)
    {
        for (; from < end; from += Vector256<float>.Count)
        {
            var here = Vector256.Create(trace[from..]) * sign;
            var before = Vector256.Create(trace[(from - 1)..]) * sign;
            var after = Vector256.Create(trace[(from + 1)..]) * sign;
            var isPeak = Vector256.GreaterThan(here, Vector256.MaxNative(before, default)) & Vector256.GreaterThanOrEqual(here, after);
            if (isPeak.ExtractMostSignificantBits() is var lanes and not 0)
                return from + BitOperations.TrailingZeroCount(lanes);
        }
        return end;
    }

    /// <summary>The place of a peak or trough between samples, from the parabola through it and its neighbours.</summary>
    public static double Vertex(ReadOnlySpan<float> trace, int at)
    {
        var bend = (double)trace[at - 1] - 2.0 * trace[at] + trace[at + 1];
        return bend == 0 ? at : at + Math.Clamp(0.5 * (trace[at - 1] - trace[at + 1]) / bend, -1, 1);
    }

    /// <summary>The least and the greatest of eight or more values.</summary>
    public static (float Low, float High) Range(ReadOnlySpan<float> values)
    {
        var low = Vector256.Create(values[^Vector256<float>.Count..]);
        var high = low;
        for (var i = 0; i < values.Length - Vector256<float>.Count; i += Vector256<float>.Count)
        {
            var part = Vector256.Create(values[i..]);
            (low, high) = (Vector256.MinNative(low, part), Vector256.MaxNative(high, part));
        }
        return (-Greatest(-low), Greatest(high));
    }

    /// <summary>Where a value first stands. The search is vectorised for integers but not for floats.</summary>
    public static int IndexOf(ReadOnlySpan<float> values, float value) =>
        Math.Max(0, MemoryMarshal.Cast<float, int>(values).IndexOf(BitConverter.SingleToInt32Bits(value)));

    /// <summary>
    /// The height of a usual beat. At 30 bpm or more each hop holds a beat, so its tallest peak is a beat or an artefact, and the second
    /// lowest of the four is safe from two artefacts and a pause. Where some hops have a peak that stands out from its trough by
    /// <paramref name="standsOutBy"/>, only those count, so that the noise in a longer pause is not taken for beats.
    /// </summary>
    public static float UsualHeight(ReadOnlySpan<Candidate> candidates, SampleWindow window, float standsOutBy)
    {
        Span<float> tallest = stackalloc float[SampleWindow.Hops], troughs = stackalloc float[SampleWindow.Hops];
        tallest.Fill(float.NegativeInfinity);
        var hop = 0;
        foreach (ref readonly var candidate in candidates)
        {
            while (hop < SampleWindow.Hops - 1 && candidate.Place >= window.End - (SampleWindow.Hops - 1 - hop) * window.Hop)
                hop++;
            if (candidate.Height > tallest[hop])
                (tallest[hop], troughs[hop]) = (candidate.Height, candidate.Trough);
        }
        return SecondLowest(tallest, troughs, standsOutBy) ?? SecondLowest(tallest, troughs, float.NegativeInfinity) ?? 0;
    }

    /// <summary>How much taller than a candidate the tallest is, from so long before it to so long after it.</summary>
    public static float Overshadowing(ReadOnlySpan<Candidate> all, int at, double beforeSeconds, double afterSeconds)
    {
        var (seconds, tallest) = (all[at].Seconds, all[at].Height);
        for (var i = at - 1; i >= 0 && seconds - all[i].Seconds < beforeSeconds; i--)
            tallest = float.MaxNative(tallest, all[i].Height);
        for (var i = at + 1; i < all.Length && all[i].Seconds - seconds < afterSeconds; i++)
            tallest = float.MaxNative(tallest, all[i].Height);
        return tallest - all[at].Height;
    }

    private static float? SecondLowest(ReadOnlySpan<float> heights, ReadOnlySpan<float> troughs, float standsOutBy)
    {
        var (lowest, second, count) = (float.MaxValue, float.MaxValue, 0);
        for (var i = 0; i < heights.Length; i++)
        {
            if (!(heights[i] - troughs[i] > standsOutBy))
                continue;
            second = float.MinNative(second, float.MaxNative(lowest, heights[i]));
            lowest = float.MinNative(lowest, heights[i]);
            count++;
        }
        return count == 0 ? null : count < 3 ? lowest : second;
    }

    private static float Greatest(Vector256<float> lanes)
    {
        var half = Vector128.MaxNative(lanes.GetLower(), lanes.GetUpper());
        half = Vector128.MaxNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        return float.MaxNative(half[0], half[1]);
    }
}
