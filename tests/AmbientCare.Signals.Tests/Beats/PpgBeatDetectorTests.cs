using AmbientCare.Signals.Beats;

namespace AmbientCare.Signals.Tests.Beats;

public class PpgBeatDetectorTests() : BeatDetectorTests(usualRateHz: 64)
{
    [Theory]
    [InlineData(25)]
    [InlineData(54.75)]
    [InlineData(256)]
    [InlineData(2000)]
    public void Intervals_are_timed_to_five_milliseconds_even_with_samples_forty_apart(double rateHz) =>
        AssertTimesIntervals(rateHz, withinMs: 5);

    [Theory]
    [InlineData(30)]
    [InlineData(50)]
    [InlineData(70)]
    [InlineData(100)]
    public void A_tall_dicrotic_wave_does_not_double_the_rate(double perMinute)
    {
        var beats = SyntheticHeart.Beats(perMinute, 60);
        Assert.InRange(BeatScore.Of(Detector(64).All(SyntheticHeart.Ppg(beats, 60, 64, dicrotic: 0.75)), beats).F1, 0.98, 1);
    }

    [Theory]
    [InlineData(50, 0.5)]
    [InlineData(72, 0.7)]
    [InlineData(100, 0.6)]
    public void A_strong_second_harmonic_in_any_phase_does_not_double_the_rate(double perMinute, double harmonic) =>
        Assert.All(Enumerable.Range(0, 12), phase =>
        {
            var turns = Enumerable.Range(0, 64 * 60).Select(i => 2 * Math.PI * perMinute / 60 * i / 64);
            var beats = Detector(64).All([.. turns.Select(x => Math.Sin(x) + harmonic * Math.Sin(2 * x + phase * Math.PI / 6))]);
            // The first window holds too few cycles to be sure of the alternation.
            Assert.InRange(beats.Count(beat => beat.Seconds is > 10 and < 58) * 60 / 48.0, perMinute - 2, perMinute + 2);
        });

    [Theory]
    [InlineData(70)]
    [InlineData(140)]
    public void Pulses_that_alternate_in_size_do_not_halve_the_rate(double perMinute)
    {
        var beats = SyntheticHeart.Beats(perMinute, 60);
        var wave = Wave(beats, 60, 64);
        for (var i = 0; i < wave.Length; i++)
            wave[i] *= 1 + 0.25 * Math.Cos(Math.PI * beats.Count(beat => beat - 0.15 < i / 64.0));
        Assert.InRange(BeatScore.Of(Detector(64).All(wave), beats).F1, 0.98, 1);
    }

    protected override BeatDetector Detector(double rateHz) => new PpgBeatDetector(rateHz);

    protected override double[] Wave(double[] beats, double seconds, double rateHz) => SyntheticHeart.Ppg(beats, seconds, rateHz);
}
