namespace AmbientCare.Signals.Skin;

/// <summary>
/// Skin conductance over about a minute: its tonic level, the level's trend, and the rate and size of its responses.
/// A response is a rise from trough to peak of at least 0.01 µS that takes at least half a second.
/// </summary>
/// <param name="TrendPerMinute">The slope of the level's logarithm: 0.1 is a rise of about 10 % a minute.</param>
/// <param name="ResponseMicrosiemens">The mean size of a response; 0 if there was none.</param>
/// <param name="Quality">The share of samples that skin could have given: an electrode that lifts reads nothing, or falls at once.</param>
public sealed record SkinMeasures(
    double LevelMicrosiemens, double TrendPerMinute, double ResponsesPerMinute, double ResponseMicrosiemens, double Quality)
{
    /// <summary>Responses take seconds, so four samples a second lose nothing.</summary>
    public const int RateHz = 4;

    /// <summary>Added before a logarithm, so that noise on very dry skin does not look like a large relative change.</summary>
    private const double FloorMicrosiemens = 0.05;

    private const double SmallestResponse = 0.01;
    private const int ShortestRiseSamples = RateHz / 2;
    private const double LowestOnSkin = 0.02;
    private const double HighestOnSkin = 100;
    private const double SteepestFallPerSample = 0.1;

    /// <param name="microsiemens">At least three samples at <see cref="RateHz"/>.</param>
    public static SkinMeasures Of(ReadOnlySpan<float> microsiemens)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(microsiemens.Length, 3);
        var (count, minutes) = (microsiemens.Length, microsiemens.Length / (60.0 * RateHz));
        var (sum, moment, plausible) = (0.0, 0.0, 0);
        for (var i = 0; i < count; i++)
        {
            sum += microsiemens[i];
            moment += (i - ((count - 1) / 2.0)) * Math.Log(Math.Max(0, microsiemens[i]) + FloorMicrosiemens);
            plausible += IsPlausible(microsiemens[i], microsiemens[Math.Max(0, i - 1)]) ? 1 : 0;
        }

        var trendPerMinute = 60 * RateHz * 12 * moment / (count * (((double)count * count) - 1));
        var (responses, rise) = Responses(microsiemens);
        return new(sum / count, trendPerMinute, responses / minutes, rise / Math.Max(1, responses), (double)plausible / count);
    }

    private static bool IsPlausible(double sample, double before) =>
        sample is >= LowestOnSkin and <= HighestOnSkin && before - sample < SteepestFallPerSample * (before + FloorMicrosiemens);

    /// <summary>A peak counts once the signal has fallen from it, so that noise on the way up does not split a response.</summary>
    private static (int Count, double Rise) Responses(ReadOnlySpan<float> samples)
    {
        var (count, rise) = (0, 0.0);
        (double Value, int At) trough = (Smoothed(samples, 1), 1), peak = trough;
        for (var i = 2; i < samples.Length - 1; i++)
        {
            var value = Smoothed(samples, i);
            if (value > peak.Value)
                peak = (value, i);
            if (value > trough.Value && value > peak.Value - (SmallestResponse / 2))
                continue;
            if (peak.Value - trough.Value >= SmallestResponse && peak.At - trough.At > ShortestRiseSamples)
                (count, rise) = (count + 1, rise + peak.Value - trough.Value);
            trough = peak = (value, i);
        }

        return (count, rise);
    }

    private static double Smoothed(ReadOnlySpan<float> samples, int i) => (samples[i - 1] + (2.0 * samples[i]) + samples[i + 1]) / 4;
}
