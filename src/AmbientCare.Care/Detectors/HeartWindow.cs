using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Variability;

namespace AmbientCare.Care.Detectors;

/// <summary>
/// The heart over the <paramref name="Seconds"/> (60 to 180 in a stream) up to <paramref name="Time"/>, from an rr, ecg or ppg signal.
/// A figure that the beats cannot support is null.
/// </summary>
public sealed record HeartWindow(string Sensor, DateTimeOffset Time, Signal Signal, double Seconds) : Finding(Sensor, Time)
{
    /// <summary>Beats per minute, ectopic beats included.</summary>
    public double? HeartRate { get; init; }

    public double? HeartRateLast60s { get; init; }

    public double? HeartRateLast30s { get; init; }

    /// <summary><see cref="HeartRateLast60s"/> where there is one, and otherwise a guess from unclear beats. Never a vital sign.</summary>
    public double? RoughHeartRateLast60s { get; init; }

    /// <summary>In ms. Like <see cref="Sdnn"/> and <see cref="Wavelet"/>, null in an irregular rhythm, which has no normal beats.</summary>
    public double? Rmssd { get; init; }

    public double? RmssdLast60s { get; init; }

    public double? Sdnn { get; init; }

    public WaveletPowers? Wavelet { get; init; }

    /// <summary>
    /// The share of the window, from 0 to 1, covered by normal intervals or, in an irregular rhythm, by clearly seen ones.
    /// </summary>
    public double Quality { get; init; }

    /// <summary>Whether the rhythm looks like atrial fibrillation; null where the beats are too few or too poor to tell.</summary>
    public bool? Irregular { get; init; }

    /// <summary>Why there is no <see cref="HeartRate"/>.</summary>
    public string? Reason { get; init; }
}
