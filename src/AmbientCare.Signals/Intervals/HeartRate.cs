using System.Numerics.Tensors;

namespace AmbientCare.Signals.Intervals;

public static class HeartRate
{
    private const double LeastCoverage = 0.4, AmpleCoverage = 0.75, Agreement = 0.06;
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
        var (rate, coverage) = (60_000.0 * count / milliseconds, milliseconds / 1000 / (toSeconds - fromSeconds));
        if (count < FewestIntervals || coverage < LeastCoverage)
            return null;
        // The clear beats of a poor signal may be an unfair sample, so the unclear ones must tell the same story.
        return coverage >= AmpleCoverage || Math.Abs(rate / (Roughly(cleaned, fromSeconds, toSeconds) ?? 0) - 1) < Agreement ? rate : null;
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
