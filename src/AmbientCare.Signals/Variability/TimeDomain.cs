using System.Numerics.Tensors;
using AmbientCare.Signals.Intervals;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The time-domain and Poincaré measures of the Task Force standard (Circulation 93, 1996), in ms and per cent.
/// A successive difference is taken only between normal intervals that share a beat.
/// </summary>
public sealed record TimeDomain(double Avnn, double Sdnn, double Rmssd, double Pnn50, double Pnn20, double Sd1, double Sd2)
{
    private const int FewestPairs = 5;

    /// <summary>Null where fewer than five pairs of normal intervals share a beat.</summary>
    public static TimeDomain? Of(IntervalSeries series)
    {
        var intervals = series.Span;
        using var lengths = new Scratch<double>(intervals.Length);
        using var steps = new Scratch<double>(intervals.Length);
        using var sums = new Scratch<double>(intervals.Length);
        var (count, pairs) = (0, 0);
        for (var i = 0; i < intervals.Length; i++)
        {
            if (intervals[i].IsNormal)
                lengths.Span[count++] = intervals[i].Milliseconds;
            if (!EndsNormalPair(intervals, i))
                continue;
            steps.Span[pairs] = intervals[i].Milliseconds - intervals[i - 1].Milliseconds;
            sums.Span[pairs++] = intervals[i].Milliseconds + intervals[i - 1].Milliseconds;
        }
        return pairs < FewestPairs ? null : From(lengths.Span[..count], steps.Span[..pairs], sums.Span[..pairs]);
    }

    /// <summary>Each normal interval against the next, for a Poincaré plot.</summary>
    public static IEnumerable<(double Milliseconds, double NextMilliseconds)> Pairs(IntervalSeries series) =>
        Enumerable.Range(0, series.Count).Where(i => EndsNormalPair(series.Span, i))
            .Select(i => (series.Span[i - 1].Milliseconds, series.Span[i].Milliseconds));

    internal static bool EndsNormalPair(ReadOnlySpan<Interval> intervals, int at) =>
        at > 0 && intervals[at].IsNormal && intervals[at - 1].IsNormal && intervals[at].Follows(intervals[at - 1]);

    internal static double SampleDeviation(ReadOnlySpan<double> values) =>
        TensorPrimitives.StdDev(values) * Math.Sqrt(values.Length / (values.Length - 1.0));

    private static TimeDomain From(ReadOnlySpan<double> lengths, ReadOnlySpan<double> steps, ReadOnlySpan<double> sums) => new(
        Avnn: TensorPrimitives.Average(lengths),
        Sdnn: SampleDeviation(lengths),
        Rmssd: Math.Sqrt(TensorPrimitives.SumOfSquares(steps) / steps.Length),
        Pnn50: PerCentOver(50, steps),
        Pnn20: PerCentOver(20, steps),
        Sd1: SampleDeviation(steps) / Math.Sqrt(2),
        Sd2: SampleDeviation(sums) / Math.Sqrt(2));

    private static double PerCentOver(double milliseconds, ReadOnlySpan<double> steps)
    {
        // A step of exactly 50 ms must not count in a file of seconds, where it arrives as 50.00000000000006.
        const double Rounding = 1e-6;
        var over = 0;
        foreach (var step in steps)
            over += Math.Abs(step) > milliseconds + Rounding ? 1 : 0;
        return 100.0 * over / steps.Length;
    }
}
