using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;
using AmbientCare.Signals.Pulse;

namespace AmbientCare.Care.Tests.Heart;

public class PulseDetectorTests
{
    private static readonly double[] Wave = SyntheticHeart.Ppg(SyntheticHeart.Beats(72, 30), 30, 64);

    [Fact]
    public void Each_six_seconds_give_their_own_measures()
    {
        var windows = Windows(HeartReadings.Waveform(Signal.Ppg, Wave, 64));
        Assert.Equal([6, 12, 18, 24, 30], windows.Select(window => window.Elapsed()));
        Assert.Equal(
            Wave.Chunk(384).Select(part => ChaosMeasures.Of(Plethysmogram.Accelerated(part, 64))),
            windows.Select(window => new ChaosMeasures(window.Dr, window.Hf)));
        Assert.All(windows, window => Assert.True(window is { Quality: > 0.85, Amplitude: > 0.9 and < 1.5 }));
    }

    [Fact]
    public void One_long_reading_gives_the_same_windows() => Assert.Equal(
        Windows(HeartReadings.Waveform(Signal.Ppg, Wave, 64)),
        Windows([new WaveformReading(Signal.Ppg, HeartReadings.Start, 64, [new Channel("", Wave)])]));

    [Fact]
    public void No_window_spans_a_gap() =>
        Assert.Equal([6, 16, 22, 28],
            Windows(HeartReadings.Waveform(Signal.Ppg, Wave, 64).Where((_, i) => i != 9)).Select(each => each.Elapsed()));

    [Fact]
    public void A_flat_wave_too_low_a_rate_or_another_signal_gives_nothing()
    {
        Assert.Empty(Windows(HeartReadings.Waveform(Signal.Ppg, new double[640], 64)));
        Assert.Empty(Windows(HeartReadings.Waveform(Signal.Ppg, Wave, 20)));
        Assert.Empty(Windows(HeartReadings.Waveform(Signal.Ecg, Wave, 64)));
    }

    private static List<PulseWindow> Windows(IEnumerable<Reading> readings) => readings.Through<PulseWindow>(new PulseDetector("finger"));
}
