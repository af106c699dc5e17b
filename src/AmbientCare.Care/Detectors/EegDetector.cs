using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Eeg;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Detectors;

/// <summary>Ten seconds of EEG. A channel with too few clean seconds is left out of <paramref name="Channels"/>.</summary>
/// <param name="AlphaShare">The geometric mean over those channels of their median <see cref="EegSecond.AlphaShare"/>, if any.</param>
/// <param name="Quality">The share of clean seconds, over all channels.</param>
public sealed record EegWindow(
    string Sensor, DateTimeOffset Time, IReadOnlyDictionary<string, EegSummary> Channels, double? AlphaShare, double Quality)
    : Finding(Sensor, Time);

/// <summary>Turns evenly sampled EEG of 60 Hz or more into an <see cref="EegWindow"/> every 10 seconds.</summary>
public sealed class EegDetector(string sensor) : IDetector
{
    private const int WindowSeconds = 10;
    private const double LongestGapSeconds = 0.5;

    private Dictionary<string, (double[] Samples, List<EegSecond> Clean)> channels = [];
    private DateTimeOffset expected;
    private double rateHz;
    private int filled;
    private int seconds;

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not WaveformReading { Signal: Signal.Eeg, Rate: >= EegSecond.LowestRateHz } wave)
            return;
        if (!Continues(wave))
            Restart(wave);
        expected = wave.End;

        var perSecond = (int)Math.Round(rateHz);
        for (var read = 0; read < wave.Length;)
        {
            var count = Math.Min(perSecond - filled, wave.Length - read);
            foreach (var channel in wave.Channels)
                Array.Copy(channel.Samples, read, channels[channel.Name].Samples, filled, count);
            (read, filled) = (read + count, filled + count);
            if (filled == perSecond)
                CloseSecond(wave.Time.AddSeconds(read / wave.Rate), findings);
        }
    }

    private bool Continues(WaveformReading wave) =>
        Math.Abs((wave.Rate / rateHz) - 1) < 0.01 && Math.Abs((wave.Time - expected).TotalSeconds) <= LongestGapSeconds
        && wave.Channels.Count == channels.Count && wave.Channels.All(channel => channels.ContainsKey(channel.Name));

    private void Restart(WaveformReading wave)
    {
        (rateHz, filled, seconds, channels) = (wave.Rate, 0, 0, []);
        foreach (var channel in wave.Channels)
            channels[channel.Name] = (new double[(int)Math.Round(rateHz)], []);
    }

    private void CloseSecond(DateTimeOffset time, ICollection<Finding> findings)
    {
        foreach (var (samples, clean) in channels.Values)
        {
            if (EegSecond.Of(samples, rateHz) is { } second)
                clean.Add(second);
        }

        (filled, seconds) = (0, (seconds + 1) % WindowSeconds);
        if (seconds > 0)
            return;
        findings.Add(Summarise(time));
        foreach (var (_, clean) in channels.Values)
            clean.Clear();
    }

    private EegWindow Summarise(DateTimeOffset time)
    {
        var usable = channels.Where(pair => pair.Value.Clean.Count >= EegSummary.FewestSeconds)
            .ToDictionary(pair => pair.Key, pair => pair.Value.Clean);
        return new(
            sensor,
            time,
            usable.ToDictionary(pair => pair.Key, pair => EegSummary.Of(pair.Value)),
            usable.Count == 0 ? null : usable.Values.Select(clean => clean.Select(second => second.AlphaShare).Median()).GeometricMean(),
            usable.Values.Sum(clean => clean.Count) / (double)(WindowSeconds * channels.Count));
    }
}
