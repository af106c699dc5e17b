using System.Numerics.Tensors;

namespace AmbientCare.Signals.Intervals;

public static class HeartRate
{
    private const double LeastCoverage = 0.4;
    private const int FewestIntervals = 6;

    /// <summary>
    /// Beats per minute over the intervals of a cleaned series that end in a stretch of time, or null where too little of it has
    /// trustworthy beats. Ectopic beats count. In an irregular rhythm so do the intervals that only look missed or split.
    /// </summary>
    public static double? Between(IntervalSeries cleaned, double fromSeconds, double toSeconds, bool irregular)
    {
        var (count, milliseconds) = (0, 0.0);
        foreach (var interval in cleaned.Span)
        {
            var trusted = irregular ? interval.IsMeasured : interval.Kind is IntervalKind.Normal or IntervalKind.Ectopic;
            if (trusted && interval.EndSeconds > fromSeconds && interval.EndSeconds <= toSeconds)
                (count, milliseconds) = (count + 1, milliseconds + interval.Milliseconds);
        }
        var enough = count >= FewestIntervals && milliseconds / 1000 >= LeastCoverage * (toSeconds - fromSeconds);
        return enough ? 60_000 * count / milliseconds : null;
    }

    /// <summary>
    /// A best guess for a poor signal, from the middle half by length of every interval found, clear or not. Movement can put it
    /// far out, so it is no vital sign. Null where the intervals cover under a fifth of the stretch.
    /// </summary>
    public static double? Roughly(IntervalSeries cleaned, double fromSeconds, double toSeconds)
    {
        using var scratch = new Scratch<double>(cleaned.Count);
        var (count, milliseconds) = (0, 0.0);
        foreach (var interval in cleaned.Span)
        {
            var wasFound = interval.Kind is not (IntervalKind.Filler or IntervalKind.Implausible);
            if (wasFound && interval.EndSeconds > fromSeconds && interval.EndSeconds <= toSeconds)
                milliseconds += scratch.Span[count++] = interval.Milliseconds;
        }
        if (count < FewestIntervals || milliseconds / 1000 < LeastCoverage / 2 * (toSeconds - fromSeconds))
            return null;
        scratch.Span[..count].Sort();
        return 60_000 / TensorPrimitives.Average<double>(scratch.Span[(count / 4)..(count - count / 4)]);
    }
}
