using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Beats;
using AmbientCare.Signals.Pulse;

namespace AmbientCare.Care.Detectors;

/// <summary>The <see cref="ChaosMeasures"/> of the six seconds of pulse wave up to <paramref name="Time"/>.</summary>
/// <param name="Quality">How well the wave repeats, from 0 to 1: about 0.3 for noise, and over 0.9 for a still finger.</param>
public sealed record PulseWindow(string Sensor, DateTimeOffset Time, double Dr, double Hf, double Quality) : Finding(Sensor, Time)
{
    /// <summary>From the foot of a pulse to its peak, in the sensor's own units.</summary>
    public double Amplitude { get; init; }
}

/// <summary>Gives a <see cref="PulseWindow"/> for every six unbroken seconds of PPG that are not flat.</summary>
public sealed class PulseDetector(string sensor) : IDetector
{
    private const double WindowSeconds = 6;

    private readonly GapFinder gaps = new();
    private double[] window = [];
    private double rateHz;
    private int filled;

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not WaveformReading { Signal: Signal.Ppg } pulse)
            return;
        if (pulse.Rate is not (> Plethysmogram.LowestRateHz and <= BeatDetector.HighestRateHz))
            return;
        if (gaps.SecondsLostBefore(pulse) > 0)
            filled = 0;
        if (!GapFinder.IsSameRate(pulse.Rate, rateHz))
            (rateHz, window, filled) = (pulse.Rate, new double[(int)Math.Round(WindowSeconds * pulse.Rate)], 0);

        for (var used = 0; used < pulse.Length;)
        {
            var count = Math.Min(pulse.Length - used, window.Length - filled);
            pulse.Channels[0].Samples.AsSpan(used, count).CopyTo(window.AsSpan(filled));
            (used, filled) = (used + count, (filled + count) % window.Length);
            if (filled == 0)
                Assess(pulse.Time.AddSeconds(used / rateHz), findings);
        }
    }

    private void Assess(DateTimeOffset time, ICollection<Finding> findings)
    {
        var accelerated = Plethysmogram.Accelerated(window, rateHz);
        if (ChaosMeasures.Of(accelerated) is not { } chaos)
            return;
        var quality = Plethysmogram.Regularity(accelerated);
        findings.Add(new PulseWindow(sensor, time, chaos.Dr, chaos.Hf, quality) { Amplitude = Plethysmogram.Amplitude(window, rateHz) });
    }
}
