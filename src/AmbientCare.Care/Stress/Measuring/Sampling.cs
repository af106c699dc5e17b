using AmbientCare.Care.Detectors;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Stress.Measuring;

/// <summary>Turns each kind of finding into samples of its measures. Each returns what was wrong if a sensor sent nothing usable.</summary>
internal static class Sampling
{
    /// <summary>A heart rate guessed from unclear beats still tells something.</summary>
    private const double RoughRateQuality = 0.5;

    /// <summary>A slower guess is more likely to have missed every other beat.</summary>
    private const double SlowestGuess = 45;

    private const double ClearPulse = 0.6;
    private const int FewestWindows = 3;
    private const double PoorestUsable = 0.5;

    public static string? Heart(HeartWindow? window, Sample[] samples)
    {
        if (window is null)
            return null;
        var guess = window.RoughHeartRateLast60s >= SlowestGuess ? window.RoughHeartRateLast60s : null;
        if ((window.HeartRateLast60s ?? guess) is not { } rate)
            return window.Reason ?? "too few clear beats in the last minute";

        Set(samples, Measure.HeartRate, Math.Log(rate), window.HeartRateLast60s is null ? RoughRateQuality : 1);
        if (window.RmssdLast60s is { } rmssd)
            Set(samples, Measure.Rmssd, Math.Log(Math.Max(1, rmssd)), window.Quality);
        if (window.Wavelet is { P1: > 0, P2: > 0, P3: > 0 } powers)
        {
            Set(samples, Measure.P1, Math.Log(powers.P1), window.Quality);
            Set(samples, Measure.P2, Math.Log(powers.P2), window.Quality);
            Set(samples, Measure.P3, Math.Log(powers.P3), window.Quality);
        }

        return null;
    }

    public static string? Pulse(PulseWindow[] windows, Sample[] samples)
    {
        if (windows.Length == 0)
            return null;
        var clear = Array.FindAll(windows, window => window.Quality >= ClearPulse);
        if (clear.Length < FewestWindows)
            return "the pulse wave does not repeat clearly";

        var quality = Math.Sqrt((double)clear.Length / windows.Length);
        Set(samples, Measure.Dr, Math.Log(clear.Average(window => window.Dr)), quality);
        Set(samples, Measure.Hf, clear.Average(window => window.Hf), quality);
        Set(samples, Measure.PulseHeight, Math.Log(clear.Select(window => window.Amplitude).Median()), quality);
        return null;
    }

    public static string? Skin(SkinWindow[] windows, Sample[] samples)
    {
        if (windows is not [.., { Measures: var skin }])
            return null;
        if (skin.Quality < PoorestUsable)
            return "the skin electrodes are not in contact";

        // The level itself mostly shows how the electrodes sit. Its trend and responses are near zero, or a hundred times larger.
        Set(samples, Measure.SkinTrend, Math.Tanh(skin.TrendPerMinute / 0.05), skin.Quality);
        Set(samples, Measure.SkinResponses, Math.Log((skin.ResponsesPerMinute * skin.ResponseMicrosiemens) + 0.02), skin.Quality);
        return null;
    }

    public static string? Eeg(EegWindow[] windows, Sample[] samples)
    {
        if (windows.Length == 0)
            return null;
        var clear = Array.FindAll(windows, window => window.Quality >= PoorestUsable && window.AlphaShare is not null);
        if (clear.Length < FewestWindows)
            return "the EEG is flat or full of artefacts";

        var share = clear.Average(window => Math.Log(window.AlphaShare!.Value));
        Set(samples, Measure.EegAlpha, share, windows.Average(window => window.Quality));
        return null;
    }

    /// <summary>One value that is not finite would stay in a baseline for ever, so none is let in.</summary>
    private static void Set(Sample[] samples, Measure measure, double value, double quality) =>
        samples[(int)measure] = double.IsFinite(value) && quality > 0 ? new(value, quality) : default;
}
