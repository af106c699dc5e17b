using System.Numerics.Tensors;
using AmbientCare.Signals.Intervals;

namespace AmbientCare.Signals.Variability;

/// <summary>The deviation of the 5-minute means, and the mean of the 5-minute deviations.</summary>
internal sealed record FiveMinuteSegments(double Sdann, double SdnnIndex)
{
    private const double SegmentSeconds = 300;

    /// <summary>A segment counts if normal intervals fill half of it; null unless two do.</summary>
    public static FiveMinuteSegments? Of(IntervalSeries series)
    {
        var segments = series.Intervals.Where(interval => interval.IsNormal)
            .GroupBy(interval => (long)((interval.StartSeconds - series.Span[0].StartSeconds) / SegmentSeconds))
            .Select(segment => segment.Select(interval => interval.Milliseconds).ToArray())
            .Where(lengths => lengths.Length > 1 && lengths.Sum() / 1000 >= SegmentSeconds / 2)
            .Select(lengths => (Mean: TensorPrimitives.Average<double>(lengths), Deviation: TimeDomain.SampleDeviation(lengths)))
            .ToList();
        double[] means = [.. segments.Select(segment => segment.Mean)];
        return segments.Count < 2 ? null : new(TimeDomain.SampleDeviation(means), segments.Average(segment => segment.Deviation));
    }
}
