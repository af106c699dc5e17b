using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Heart;

public class HeartDetectorTests
{
    private const double Sinus = 0.02, Fibrillation = 0.2;

    public static TheoryData<Signal, double, double> Hearts()
    {
        var hearts = new TheoryData<Signal, double, double>();
        foreach (var signal in new[] { Signal.Rr, Signal.Ecg, Signal.Ppg })
        {
            foreach (var (perMinute, scatter) in new[] { (30, Sinus), (72, Sinus), (200, Sinus), (50, Fibrillation), (130, Fibrillation) })
                hearts.Add(signal, perMinute, scatter);
        }
        return hearts;
    }

    [Theory]
    [MemberData(nameof(Hearts))]
    public void The_rate_is_right_from_30_to_200_and_in_fibrillation(Signal signal, double perMinute, double scatter)
    {
        var beats = SyntheticHeart.Beats(perMinute, 185, scatter);
        var window = HeartReadings.Of(signal, beats, 185).Windows()[^1];

        Assert.Equal(1, window.HeartRate!.Value * SyntheticHeart.Milliseconds(beats).Average() / 60_000, 0.03);
        Assert.Equal(scatter == Fibrillation, window.Irregular);
        Assert.Equal(scatter == Fibrillation, window.Rmssd is null);
        Assert.InRange(window.Quality, 0.75, 1);
    }

    [Fact]
    public void A_window_comes_every_30_seconds_from_the_first_minute_and_grows_to_three()
    {
        var windows = HeartReadings.Of(Signal.Ecg, SyntheticHeart.Beats(72, 240), 240).Windows();
        Assert.Equal([60, 90, 120, 150, 180, 210, 240], windows.Select(window => window.Elapsed()));
        Assert.Equal([60, 90, 120, 150, 180, 180, 180], windows.Select(window => window.Seconds));
        Assert.All(windows, window => Assert.NotNull(window.Wavelet));
    }

    [Fact]
    public void The_latest_rates_follow_a_change_before_the_whole_window_does()
    {
        var window = HeartReadings.Intervals([.. Enumerable.Repeat(1000.0, 150), .. Enumerable.Repeat(750.0, 40)]).Windows()[^1];
        double?[] rates = [window.HeartRate, window.HeartRateLast60s, window.HeartRateLast30s];
        Assert.Equal([63, 69, 78], rates.Select(rate => (int)rate!));
    }

    [Fact]
    public void Equal_intervals_in_the_same_second_are_two_beats()
    {
        var stamped = HeartReadings.Intervals(Enumerable.Repeat(400.0, 160))
            .Select(reading => reading with { Time = reading.Time.AddTicks(-(reading.Time.Ticks % TimeSpan.TicksPerSecond)) });
        var window = Assert.Single(stamped.Windows());
        Assert.Equal(150, window.HeartRate!.Value, 0.01);
        Assert.InRange(window.Quality, 0.98, 1);
    }

    [Fact]
    public void No_difference_spans_even_one_lost_reading()
    {
        var ramp = HeartReadings.Intervals(Enumerable.Range(0, 110).Select(i => 700.0 + 3 * i));
        Assert.Equal(3, ramp.Where((_, i) => i % 20 != 19).Windows()[^1].Rmssd!.Value, 1e-6);
    }

    [Fact]
    public void A_straps_fill_value_is_not_a_heart_rate_of_120()
    {
        var window = HeartReadings.Intervals(Enumerable.Repeat(500.0, 130)).Windows()[0];
        Assert.Equal((null, null, 0), (window.HeartRate, window.RoughHeartRateLast60s, window.Quality));
        Assert.Contains("fill value", window.Reason);
    }

    [Theory]
    [InlineData(Signal.Ecg, 250, 0, "flat")]
    [InlineData(Signal.Ecg, 250, 1, "noise")]
    [InlineData(Signal.Ppg, 64, 1, "noise")]
    [InlineData(Signal.Ppg, 10, 1, "20 to 20000 Hz")]
    public void A_signal_without_beats_gives_no_figures_and_says_why(Signal signal, int rateHz, double gain, string reason)
    {
        double[] samples = [.. SyntheticHeart.Noise(60 * rateHz).Select(noise => gain * noise)];
        var window = Assert.Single(HeartReadings.Waveform(signal, samples, rateHz).Windows());
        Assert.Equal(new HeartWindow("heart", window.Time, signal, 60) { Reason = window.Reason }, window);
        Assert.Contains(reason, window.Reason);
    }

    [Fact]
    public void Jitter_in_a_waveforms_times_is_not_a_gap()
    {
        var (random, readings) = (new Random(1), HeartReadings.Of(Signal.Ppg, SyntheticHeart.Beats(72, 185), 185));
        var window = readings.Select(reading => reading with { Time = reading.Time.AddSeconds(0.4 * random.NextDouble()) }).Windows()[^1];
        Assert.InRange(window.Quality, 0.97, 1);
    }

    [Fact]
    public void A_rate_that_wavers_from_reading_to_reading_is_one_stream()
    {
        var readings = HeartReadings.Of(Signal.Ppg, SyntheticHeart.Beats(72, 65), 65).Cast<WaveformReading>();
        var window = Assert.Single(readings.Select((reading, i) => reading with { Rate = 64 + 0.1 * (i % 3 - 1) }).Windows());
        Assert.Equal(72, window.HeartRate!.Value, 1.0);
    }

    [Fact]
    public void Lost_seconds_of_a_waveform_lower_the_quality_and_leave_the_rate()
    {
        var window = HeartReadings.Of(Signal.Ecg, SyntheticHeart.Beats(72, 180), 180).Where((_, i) => i is < 70 or >= 115).Windows()[^1];
        Assert.Equal(0.74, window.Quality, 0.02);
        Assert.Equal(72, window.HeartRate!.Value, 1.0);
    }

    [Fact]
    public void After_a_long_silence_the_old_beats_are_forgotten()
    {
        var later = HeartReadings.Intervals(Enumerable.Repeat(600.0, 101))
            .Select(reading => reading with { Time = reading.Time.AddHours(1) });
        var window = HeartReadings.Intervals(Enumerable.Repeat(1000.0, 100)).Concat(later).Windows()[^1];
        Assert.Equal(100, window.HeartRate!.Value, 0.01);
        Assert.InRange(window.Seconds, 58, 61);
    }

    [Fact]
    public void The_end_of_a_short_recording_gives_what_it_can()
    {
        var detector = new HeartDetector("heart");
        Assert.Null(detector.Finish());
        Assert.Empty(HeartReadings.Of(Signal.Ecg, SyntheticHeart.Beats(72, 15), 15).Through<HeartWindow>(detector));
        var window = detector.Finish()!;
        Assert.Equal(72, window.HeartRateLast60s!.Value, 1.5);
        Assert.True(window is { Seconds: 15, Rmssd: not null, Wavelet: null });
    }

    [Fact]
    public void Between_windows_a_reading_allocates_nothing()
    {
        var (detector, findings) = (new HeartDetector("heart"), new List<Finding>());
        var readings = HeartReadings.Of(Signal.Ppg, SyntheticHeart.Beats(72, 329), 329).ToList();
        readings[..300].ForEach(reading => detector.Observe(reading, findings));
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 300; i < readings.Count; i++)
            detector.Observe(readings[i], findings);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
