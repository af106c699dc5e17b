using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Signals.Pulse;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Analysis.Analysing;

/// <summary>The chaos measures of a pulse wave, over those of its six-second windows that show a pulse.</summary>
public sealed class PulseAnalysis
{
    private const double WindowSeconds = 6;

    /// <summary>Noise scores about 0.3, and passes this in far fewer windows than <see cref="LeastClearShare"/>.</summary>
    private const double LeastQuality = 0.5;
    private const double LeastClearShare = 0.1;

    private readonly Recording recording;
    private readonly int windowCount;

    internal PulseAnalysis(Recording recording)
    {
        this.recording = recording;
        var windows = Findings.Of<PulseWindow>(recording, Signal.Ppg, new PulseDetector(Findings.Sensor)).ToList();
        var clear = windows.FindAll(window => window.Quality >= LeastQuality);
        (windowCount, Windows) = (windows.Count, clear.Count >= LeastClearShare * windows.Count ? clear : []);
    }

    /// <summary>The clear ones, their times counted from 1970 as the start of the recording.</summary>
    public IReadOnlyList<PulseWindow> Windows { get; }

    /// <summary>The orbit of the window whose d^r is the median, and where that window starts. There must be a window.</summary>
    public (double FromSeconds, IEnumerable<(double X, double Y)> Orbit) TypicalAttractor()
    {
        var end = (Windows.OrderBy(window => window.Dr).ElementAt(Windows.Count / 2).Time - DateTimeOffset.UnixEpoch).TotalSeconds;
        var excerpt = new Excerpt(Math.Max(0, end - WindowSeconds), end) { Kinds = [Signal.Ppg] };
        var readings = recording.Play(DateTimeOffset.UnixEpoch, excerpt).Cast<WaveformReading>().ToList();
        var accelerated = Plethysmogram.Accelerated([.. readings.SelectMany(reading => reading.Channels[0].Samples)], readings[0].Rate);
        return (excerpt.FromSeconds, ChaosMeasures.Attractor(accelerated));
    }

    internal Part Chaos(Part part) => (windowCount, Windows.Count) switch
    {
        (0, _) => part.Skip($"needs 6 s of pulse wave that is unbroken, not flat, and sampled at over {Plethysmogram.LowestRateHz} Hz"),
        (_, 0) => part.Skip("the pulse wave is noise or movement nearly throughout"),
        _ => part.With(
            new("dr", "Spread of the orbit, dʳ", "", Windows.Select(window => window.Dr).Median()),
            new("hf", "Smoothness of the orbit, h_f", "", Windows.Select(window => window.Hf).Median()),
            new("windows", "Six-second windows used", "", Windows.Count),
            new("rejected", "Windows without a clear pulse", "", windowCount - Windows.Count)),
    };
}
