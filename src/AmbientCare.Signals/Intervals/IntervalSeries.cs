using AmbientCare.Signals.Beats;

namespace AmbientCare.Signals.Intervals;

/// <summary>
/// Beat intervals in order of time, with gaps where one does not start at the end of the last. It keeps the array that it is given.
/// Intervals count as normal until <see cref="Cleaned"/> has judged them.
/// </summary>
public sealed class IntervalSeries(Interval[] intervals, IntervalSource source = IntervalSource.Reported)
{
    /// <summary>Intervals that follow one another without a gap, from a first beat at 0 s.</summary>
    public static IntervalSeries FromMilliseconds(IEnumerable<double> milliseconds)
    {
        var seconds = 0.0;
        return new([.. milliseconds.Select(length => new Interval(seconds += length / 1000, length))]);
    }

    public static IntervalSeries FromBeats(IEnumerable<Beat> beats, IntervalSource source) =>
        new([.. beats.Zip(beats.Skip(1), (previous, beat) => beat.Since(previous)).OfType<Interval>()], source);

    public IReadOnlyList<Interval> Intervals => intervals;

    public IntervalSource Source => source;

    public int Count => intervals.Length;

    public int Rejected => intervals.Count(interval => !interval.IsNormal);

    /// <summary>From the first beat to the last, gaps included.</summary>
    public double Seconds => Count == 0 ? 0 : intervals[^1].EndSeconds - intervals[0].StartSeconds;

    /// <summary>The time that normal intervals cover.</summary>
    public double NormalSeconds => SecondsOf(static interval => interval.IsNormal);

    /// <summary>The time covered by intervals whose beats were clearly seen, in time or not.</summary>
    public double MeasuredSeconds => SecondsOf(static interval => interval.IsMeasured);

    /// <summary>The share of <see cref="Seconds"/> that normal intervals cover, from 0 to 1.</summary>
    public double Quality => Seconds > 0 ? Math.Min(1, NormalSeconds / Seconds) : 0;

    internal ReadOnlySpan<Interval> Span => intervals;

    /// <summary>The intervals that end after a time.</summary>
    public IntervalSeries After(double seconds)
    {
        var first = Array.FindIndex(intervals, interval => interval.EndSeconds > seconds);
        return new IntervalSeries(first < 0 ? [] : intervals[first..], source);
    }

    /// <summary>The same intervals, each with its <see cref="IntervalKind"/>. None is moved, merged or made up.</summary>
    public IntervalSeries Cleaned()
    {
        Interval[] judged = [.. intervals];
        IntervalCleaning.Judge(judged, source);
        return new IntervalSeries(judged, source);
    }

    private double SecondsOf(Func<Interval, bool> counts)
    {
        var milliseconds = 0.0;
        foreach (var interval in intervals)
            milliseconds += counts(interval) ? interval.Milliseconds : 0;
        return milliseconds / 1000;
    }
}
