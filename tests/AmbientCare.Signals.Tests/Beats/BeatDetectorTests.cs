using AmbientCare.Signals.Beats;
using CsCheck;

namespace AmbientCare.Signals.Tests.Beats;

/// <summary>What holds for every beat detector.</summary>
public abstract class BeatDetectorTests(double usualRateHz)
{
    private static readonly double[] Minute = SyntheticHeart.Beats(72, 60);

    protected abstract BeatDetector Detector(double rateHz);

    protected abstract double[] Wave(double[] beats, double seconds, double rateHz);

    [Theory]
    [InlineData(30)]
    [InlineData(45)]
    [InlineData(120)]
    [InlineData(200)]
    public void Every_beat_is_found_from_the_first_second_to_the_last(double perMinute) =>
        AssertFinds(SyntheticHeart.Beats(perMinute, 61.3), 61.3);

    [Fact]
    public void An_irregular_rhythm_is_not_tidied() => AssertFinds(SyntheticHeart.Beats(75, 120, scatter: 0.2), 120);

    [Theory]
    [InlineData(85, 170)]
    [InlineData(130, 65)]
    public void A_rate_that_suddenly_doubles_or_halves_is_followed(double before, double after)
    {
        var first = SyntheticHeart.Beats(before, 30);
        AssertFinds([.. first[..^1], .. SyntheticHeart.Beats(after, 30).Select(beat => first[^1] + beat - 0.3)], first[^1] + 29.8);
    }

    [Fact]
    public void A_recording_of_five_seconds_gives_its_beats() => AssertFinds(SyntheticHeart.Beats(72, 5), 5);

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(-1e7, 0)]
    [InlineData(100, 1e9)]
    public void Gain_offset_and_polarity_change_nothing(double gain, double offset)
    {
        var wave = Wave(Minute, 60, usualRateHz);
        var scaled = Detector(usualRateHz).All([.. wave.Select(sample => gain * sample + offset)]);
        Assert.Equal(Detector(usualRateHz).All(wave), scaled, (one, other) => Math.Abs(one.Seconds - other.Seconds) < 1e-4);
    }

    [Fact]
    public void The_beats_are_the_same_however_the_stream_is_cut()
    {
        var wave = Wave(Minute, 60, 500);
        var whole = Detector(500).All(wave);
        Gen.OneOf(Gen.Int[0, 3], Gen.Int[0, 3000]).Array[1, 20].Where(sizes => sizes.Sum() > 0).Sample(
            sizes =>
            {
                var (detector, beats) = (Detector(500), new List<Beat>());
                for (int at = 0, turn = 0; at < wave.Length; at += sizes[turn++ % sizes.Length])
                    detector.Push(wave.AsSpan(at, Math.Min(sizes[turn % sizes.Length], wave.Length - at)), beats);
                detector.Flush(beats);
                Assert.Equal(whole, beats);
            },
            seed: "0N0XIzNsQ0O2", iter: 40, threads: 1);
    }

    [Fact]
    public void A_beat_is_given_within_five_seconds_and_owes_nothing_to_later_samples()
    {
        var (wave, early) = (Wave(Minute, 60, usualRateHz), new List<Beat>());
        Detector(usualRateHz).Push(wave.AsSpan(0, (int)(31.9 * usualRateHz)), early);
        Assert.Equal(Detector(usualRateHz).All(wave).Take(early.Count), early);
        Assert.True(early.Count >= Minute.Count(beat => beat < 26.9));
    }

    [Fact]
    public void A_flat_signal_gives_no_beats_and_says_so() => AssertFault(SignalFault.Flat, [.. Enumerable.Repeat(3.3, 9000)]);

    [Fact]
    public void A_flicker_in_the_last_bit_is_flat_too() =>
        AssertFault(SignalFault.Flat, [.. SyntheticHeart.Noise(9000).Select(noise => 512 + Math.Round(0.2 * noise))]);

    [Fact]
    public void A_clipped_signal_gives_no_beats_and_says_so() =>
        AssertFault(SignalFault.Clipped, [.. Wave(Minute, 60, usualRateHz).Select(sample => Math.Clamp(100 * (sample - 0.2), -1, 1))]);

    [Fact]
    public void White_noise_gives_no_beats_and_says_so() => AssertFault(SignalFault.Noise, SyntheticHeart.Noise((int)(1800 * usualRateHz)));

    [Fact]
    public void A_random_walk_gives_no_beats_and_says_so()
    {
        var level = 0.0;
        AssertFault(SignalFault.Noise, [.. SyntheticHeart.Noise((int)(1800 * usualRateHz)).Select(step => level += step)]);
    }

    [Fact]
    public void A_steady_drift_gives_no_beats() => AssertFault(SignalFault.Noise, [.. Enumerable.Range(0, 9000).Select(i => i / 64.0)]);

    [Fact]
    public void Mains_hum_gives_no_beats() => AssertFault(
        SignalFault.Noise,
        [.. SyntheticHeart.Noise((int)(60 * usualRateHz))
            .Select((noise, i) => 0.05 * noise + Math.Sin(2 * Math.PI * 50 * i / usualRateHz))]);

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Beats_resume_after_a_dropout_and_no_interval_spans_it(double filler)
    {
        var wave = Wave(Minute, 60, usualRateHz);
        wave.AsSpan((int)(20 * usualRateHz), (int)(20 * usualRateHz)).Fill(filler);
        var beats = Detector(usualRateHz).All(wave);

        Assert.DoesNotContain(beats, beat => beat.Seconds is > 20.5 and < 39.5);
        Assert.True(beats.First(beat => beat.Seconds > 30).AfterGap);
        Assert.Equal(0, BeatScore.Of(beats, [.. Minute.Where(beat => beat is < 19 or > 42)]).Missed);
    }

    [Fact]
    public void Beats_are_followed_through_a_tenfold_fall_in_gain()
    {
        double[] wave = [.. Wave(Minute, 60, usualRateHz).Select((sample, i) => i < 30 * usualRateHz ? sample : sample / 10)];
        Assert.InRange(BeatScore.Of(Detector(usualRateHz).All(wave), Minute).Missed, 0, 5);
    }

    [Fact]
    public void Any_samples_at_any_rate_give_beats_in_order_or_none() =>
        Gen.Select(Gen.Double[50, 2000], Gen.OneOf(Gen.Double, Gen.Double[-1, 1], Gen.Const(0.0)).Array[0, 60], Gen.Int[1, 300]).Sample(
            (rateHz, levels, hold) =>
            {
                var seconds = Detector(rateHz).All([.. levels.SelectMany(level => Enumerable.Repeat(level, hold))])
                    .ConvertAll(beat => beat.Seconds);
                Assert.All(seconds, time => Assert.InRange(time, 0, levels.Length * hold / rateHz + 0.1));
                Assert.Equal(seconds.Order().Distinct(), seconds);
            },
            seed: "0N0XIzNsQ0O2", iter: 500, threads: 1);

    [Fact]
    public void Streaming_allocates_nothing()
    {
        var (detector, beats) = (Detector(usualRateHz), new List<Beat>(1000));
        var wave = Wave(SyntheticHeart.Beats(72, 300), 300, usualRateHz);
        detector.Push(wave.AsSpan(0, wave.Length / 5), beats);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var at = wave.Length / 5; at + 50 <= wave.Length; at += 50)
            detector.Push(wave.AsSpan(at, 50), beats);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(beats.Count, 340, 370);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1e6)]
    [InlineData(double.NaN)]
    public void An_unusable_rate_is_refused(double rateHz) => Assert.Throws<ArgumentOutOfRangeException>(() => Detector(rateHz));

    protected void AssertTimesIntervals(double rateHz, double withinMs)
    {
        var found = SyntheticHeart.Milliseconds([.. Detector(rateHz).All(Wave(Minute, 60, rateHz)).Select(beat => beat.Seconds)]);
        Assert.Equal(Minute.Length - 1, found.Length);
        Assert.InRange(Math.Sqrt(found.Zip(SyntheticHeart.Milliseconds(Minute), (a, b) => (a - b) * (a - b)).Average()), 0, withinMs);
    }

    private void AssertFinds(double[] beats, double seconds) =>
        Assert.Equal(new BeatScore(beats.Length, 0, 0), BeatScore.Of(Detector(usualRateHz).All(Wave(beats, seconds, usualRateHz)), beats));

    private void AssertFault(SignalFault fault, double[] wave)
    {
        var detector = Detector(usualRateHz);
        Assert.Empty(detector.All(wave));
        Assert.Equal(fault, detector.Fault);
    }
}
