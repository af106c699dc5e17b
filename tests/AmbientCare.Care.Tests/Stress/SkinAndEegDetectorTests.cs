using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Stress;

public class SkinAndEegDetectorTests
{
    private static readonly DateTimeOffset Start = new(2026, 3, 2, 14, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(15)]
    [InlineData(1000)]
    public void Skin_at_any_rate_gives_the_same_windows(int rateHz)
    {
        var windows = Run<SkinWindow>(new SkinDetector("s"), Seconds(0, 90, Signal.Eda, rateHz, t => 5 * Math.Exp(t / 600)));

        Assert.Equal([30, 40, 50, 60, 70, 80, 90], windows.Select(window => (window.Time - Start).TotalSeconds));
        Assert.Equal(0.1, windows[^1].Measures.TrendPerMinute, 0.002);
        Assert.Equal(5 * Math.Exp(0.1), windows[^1].Measures.LevelMicrosiemens, 0.01);
    }

    [Fact]
    public void No_skin_window_spans_a_gap()
    {
        var windows = Run<SkinWindow>(
            new SkinDetector("s"), [.. Seconds(0, 25, Signal.Eda, 4, _ => 1), .. Seconds(100, 30, Signal.Eda, 4, _ => 7)]);

        Assert.Equal(7, Assert.Single(windows).Measures.LevelMicrosiemens);
    }

    [Fact]
    public void A_dead_EEG_channel_lowers_the_quality_and_leaves_the_other_measured()
    {
        var readings = Seconds(0, 20, Signal.Eeg, 250, t => 20 * (Math.Sin(2 * Math.PI * 10 * t) + Math.Sin(2 * Math.PI * 20 * t)))
            .Select(second => second with { Channels = [second.Channels[0] with { Name = "Pz" }, new("Fz", new double[250])] });

        var windows = Run<EegWindow>(new EegDetector("s"), readings);

        Assert.Equal([Start.AddSeconds(10), Start.AddSeconds(20)], windows.Select(window => window.Time));
        Assert.Equal(["Pz"], windows[1].Channels.Keys);
        Assert.Equal(0.5, windows[1].Quality);
        Assert.Equal(0.5, windows[1].AlphaShare!.Value, 0.01);
    }

    [Fact]
    public void EEG_starts_a_new_window_when_its_rate_changes()
    {
        static double Alpha(double t) => 20 * Math.Sin(2 * Math.PI * 10 * t);

        var windows = Run<EegWindow>(
            new EegDetector("s"), [.. Seconds(0, 7, Signal.Eeg, 250, Alpha), .. Seconds(7, 12, Signal.Eeg, 128, Alpha)]);

        Assert.Equal(Start.AddSeconds(17), Assert.Single(windows).Time);
    }

    private static IEnumerable<WaveformReading> Seconds(int from, int count, Signal signal, int rateHz, Func<double, double> wave) =>
        Enumerable.Range(from, count).Select(second => new WaveformReading(
            signal,
            Start.AddSeconds(second),
            rateHz,
            [new("", [.. Enumerable.Range(0, rateHz).Select(i => wave(second + ((double)i / rateHz)))])]));

    private static T[] Run<T>(IDetector detector, IEnumerable<Reading> readings)
    {
        List<Finding> findings = [];
        foreach (var reading in readings)
            detector.Observe(reading, findings);
        return [.. findings.Cast<T>()];
    }
}
