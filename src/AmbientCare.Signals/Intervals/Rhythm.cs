namespace AmbientCare.Signals.Intervals;

/// <summary>Tells the irregularly irregular rhythm of atrial fibrillation from sinus rhythm, with or without ectopic beats.</summary>
public static class Rhythm
{
    private const double WindowSeconds = 180;
    private const int FewestIntervals = 30;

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
            if (Judge(rest[..length]) is { } verdict)
                (judged, irregular) = (judged + 1, irregular + (verdict ? 1 : 0));
            rest = rest[length..];
        }
        return judged == 0 ? null : (double)irregular / judged;
    }

    private static bool? Judge(ReadOnlySpan<Interval> window)
    {
        using var steps = new Scratch<double>(window.Length);
        var least = double.MaxValue;
        for (var lag = 1; lag <= 3; lag++)
        {
            var count = 0;
            for (var i = lag; i < window.Length; i++)
            {
                if (window[i].IsMeasured && window[i - lag].IsMeasured)
                    steps.Span[count++] = Math.Abs(window[i].Milliseconds / window[i - lag].Milliseconds - 1);
            }
            if (count < FewestIntervals)
                return null;
            least = Math.Min(least, Quantile.Select(steps.Span[..count], 0.3));
        }
        return least > 0.05;
    }
}
