using AmbientCare.Signals.Beats;

namespace AmbientCare.Signals.Tests.Beats;

public class EcgBeatDetectorTests() : BeatDetectorTests(usualRateHz: 250)
{
    [Theory]
    [InlineData(100)]
    [InlineData(130)]
    [InlineData(239)]
    [InlineData(360)]
    [InlineData(2000)]
    public void Intervals_are_timed_to_a_millisecond_at_any_rate(double rateHz) => AssertTimesIntervals(rateHz, withinMs: 1);

    [Theory]
    [InlineData(40)]
    [InlineData(100)]
    public void A_T_wave_as_tall_as_the_R_wave_is_not_a_beat(double perMinute)
    {
        var beats = SyntheticHeart.Beats(perMinute, 60);
        Assert.Equal(1, BeatScore.Of(Detector(250).All(SyntheticHeart.Ecg(beats, 60, 250, tWave: 1)), beats).F1);
    }

    [Fact]
    public void A_pause_of_six_seconds_is_not_filled_with_beats()
    {
        double[] beats = [.. SyntheticHeart.Beats(72, 60).Where(beat => beat is < 30 or > 36)];
        Assert.Equal(1, BeatScore.Of(Detector(250).All(Wave(beats, 60, 250)), beats).F1);
    }

    protected override BeatDetector Detector(double rateHz) => new EcgBeatDetector(rateHz);

    protected override double[] Wave(double[] beats, double seconds, double rateHz) => SyntheticHeart.Ecg(beats, seconds, rateHz);
}
