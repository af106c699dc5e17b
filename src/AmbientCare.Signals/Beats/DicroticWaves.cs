namespace AmbientCare.Signals.Beats;

/// <summary>
/// Recognises a dicrotic wave however tall it is: it is an echo, which follows nearly every pulse at the same delay and in the first
/// half of the cycle. A weak early beat in a fast or irregular rhythm does not.
/// </summary>
internal static class DicroticWaves
{
    private const double LongestDelaySeconds = 0.55, SameDelaySeconds = 0.05, LeastShareOfPulses = 0.55;
    private const float LeastDrop = 0.1f, LowestEchoLevel = -1.5f, LowestPulseLevel = -0.5f;

    /// <summary>Sets each place of <paramref name="isEcho"/>, for candidates that have their levels.</summary>
    public static void Mark(ReadOnlySpan<Candidate> all, Span<bool> isEcho)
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
