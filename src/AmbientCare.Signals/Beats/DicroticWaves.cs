namespace AmbientCare.Signals.Beats;

/// <summary>
/// Recognises a dicrotic wave however tall it is. It is an echo, which follows nearly every pulse at the same delay early in the cycle;
/// or, where it comes later, one of two shapes that alternate. A weak early beat in a fast or irregular rhythm is neither.
/// </summary>
internal static class DicroticWaves
{
    private const double LongestDelaySeconds = 0.55, SameDelaySeconds = 0.05, LeastShareOfPulses = 0.55;
    private const float LeastDrop = 0.1f, LowestEchoLevel = -1.5f, LowestPulseLevel = -0.5f;
    private const float LeastUnlikeness = 0.08f, TimesTwinsUnlikeness = 6, LeastShareAlternating = 0.7f;

    /// <summary>Sets each place of <paramref name="isDicrotic"/>, for candidates that have their levels and likenesses.</summary>
    public static void Mark(ReadOnlySpan<Candidate> all, BeatShape shape, Span<bool> isDicrotic)
    {
        MarkEchoes(all, isDicrotic);
        Span<int> tall = stackalloc int[all.Length];
        var count = 0;
        for (var i = 0; i < all.Length; i++)
        {
            if (all[i].Level > LowestEchoLevel && !isDicrotic[i])
                tall[count++] = i;
        }
        if (count < 4 || !Alternate(all, tall[..count], shape))
            return;
        for (var k = 0; k < count; k++)
            isDicrotic[tall[k]] = Merit(all[tall[k]]) < Merit(all[tall[k >= 1 ? k - 1 : 1]]);

        // Likeness to the beats so far keeps the choice steady where the two shapes are equally tall.
        static float Merit(in Candidate peak) => peak.Height + peak.Likeness;
    }

    /// <summary>Whether most peaks are far more like the one before last than like the last.</summary>
    private static bool Alternate(ReadOnlySpan<Candidate> all, ReadOnlySpan<int> tall, BeatShape shape)
    {
        var alternating = 0;
        for (var k = 2; k < tall.Length; k++)
        {
            var place = all[tall[k]].Place;
            var unlikeness = 1 - shape.Likeness(place, all[tall[k - 1]].Place);
            if (unlikeness > LeastUnlikeness && unlikeness > TimesTwinsUnlikeness * (1 - shape.Likeness(place, all[tall[k - 2]].Place)))
                alternating++;
        }
        return alternating > LeastShareAlternating * (tall.Length - 2);
    }

    private static void MarkEchoes(ReadOnlySpan<Candidate> all, Span<bool> isEcho)
    {
        Span<double> delays = stackalloc double[all.Length];
        var (pulses, firstSeconds, last) = (0, 0.0, -1);
        for (var i = 0; i < all.Length; i++)
        {
            var delay = last < 0 ? double.PositiveInfinity : all[i].Seconds - all[last].Seconds;
            var isShadowed = delay < LongestDelaySeconds && all[i].Height < all[last].Height - LeastDrop;
            delays[i] = isShadowed && all[i].Level > LowestEchoLevel ? delay : double.NaN;
            if (!isShadowed && all[i].Level > LowestPulseLevel)
                (firstSeconds, last, pulses) = (pulses == 0 ? all[i].Seconds : firstSeconds, i, pulses + 1);
        }
        var cycleSeconds = pulses < 2 ? 0 : (all[last].Seconds - firstSeconds) / (pulses - 1);
        // Any later, and the peak is as likely to be every second beat of a fast heart, made smaller by the wearer's stride.
        var latestSeconds = Math.Min(0.47 * cycleSeconds, 0.25 + 0.16 * cycleSeconds);
        for (var i = 0; i < all.Length; i++)
            isEcho[i] = delays[i] < latestSeconds && CountNear(delays, delays[i]) >= LeastShareOfPulses * pulses;
    }

    private static int CountNear(ReadOnlySpan<double> delays, double delay)
    {
        var count = 0;
        foreach (var other in delays)
            count += Math.Abs(other - delay) < SameDelaySeconds ? 1 : 0;
        return count;
    }
}
