namespace AmbientCare.Signals.Intervals;

/// <summary>Tells the irregularly irregular rhythm of atrial fibrillation from sinus rhythm, with or without ectopic beats.</summary>
public static class Rhythm
{
    /// <summary>The <see cref="Irregularity"/> above which a rhythm is irregular.</summary>
    private const double Threshold = 0.077;

    /// <summary>A pulse is timed less exactly than an R wave; between the two thresholds it gives no verdict.</summary>
    private const double ThresholdPpg = 0.1;

    private const double WindowSeconds = 180, LeastClearShare = 0.6, LeastClearSharePpg = 0.75;

    /// <summary>Whether most 3-minute stretches of a cleaned series are irregular; null where none has enough good beats to tell.</summary>
    public static bool? IsIrregular(IntervalSeries cleaned) => IrregularShare(cleaned) is { } share ? share >= 0.5 : null;

    /// <summary>The share of the 3-minute stretches that are irregular, of those that can be judged.</summary>
    public static double? IrregularShare(IntervalSeries cleaned)
    {
        var rest = cleaned.Span;
        var (judged, irregular) = (0, 0);
        while (!rest.IsEmpty)
        {
            var length = rest[^1].EndSeconds - rest[0].EndSeconds < 1.5 * WindowSeconds ? rest.Length : 1;
            while (length < rest.Length && rest[length].EndSeconds - rest[0].EndSeconds < WindowSeconds)
                length++;
            if (Judge(rest[..length], cleaned.Source) is { } verdict)
                (judged, irregular) = (judged + 1, irregular + (verdict ? 1 : 0));
            rest = rest[length..];
        }
        return judged == 0 ? null : (double)irregular / judged;
    }

    private static bool? Judge(ReadOnlySpan<Interval> window, IntervalSource source)
    {
        if (Irregularity.Of(window) is not { } irregularity)
            return null;
        if (irregularity <= Threshold)
            return false;
        // A poor signal can only add irregularity, so it may show a regular rhythm but not an irregular one.
        var measured = 0;
        foreach (var interval in window)
            measured += interval.IsMeasured ? 1 : 0;
        var (threshold, leastClear) = source == IntervalSource.Ppg ? (ThresholdPpg, LeastClearSharePpg) : (Threshold, LeastClearShare);
        return irregularity > threshold && measured >= leastClear * window.Length ? true : null;
    }
}
