using AmbientCare.Signals.Qrst;

namespace AmbientCare.Signals.Tests.Qrst;

public sealed class PrototypeBeatTests
{
    [Theory]
    [InlineData(500, 60, 0.3)]
    [InlineData(130, 60, -0.3)]
    [InlineData(250, 100, 0.3)]
    public void The_waves_are_read_off_a_wandering_baseline_at_any_rate(double rateHz, double perMinute, double tWave)
    {
        var beat = PrototypeBeat.Of(SyntheticHeart.Ecg(SyntheticHeart.Beats(perMinute, 10), 10, rateHz, tWave), rateHz)!;

        Assert.Equal(0.95, beat.Measure(Landmark.RWave), tolerance: 0.1);
        Assert.Equal(tWave, beat.Measure(Landmark.TWave), tolerance: 0.03);
        Assert.Equal(0, beat.Measure(Landmark.StLevel), tolerance: 0.03);
        Assert.Equal(90, beat.Measure(Landmark.QrsWidth), tolerance: 20);
        var crest = beat.Millivolts.Index().Skip(50).MaxBy(point => Math.Abs(point.Item)).Index;
        Assert.Equal(0.3, PrototypeBeat.SecondsAt(crest), tolerance: 0.025);
    }

    [Fact]
    public void A_beat_of_another_shape_is_left_out()
    {
        var beats = SyntheticHeart.Beats(60, 10);
        var samples = SyntheticHeart.Ecg(beats, 10, 250);
        var clean = PrototypeBeat.Of(samples, 250)!;
        for (var i = 0; i < 60; i++)
            samples[(int)(250 * beats[4]) + 40 + i] -= 1.5 * Math.Sin(Math.PI * i / 60);

        var beat = PrototypeBeat.Of(samples, 250)!;

        Assert.True(beat.Beats < clean.Beats);
        Assert.Equal(clean.Measure(Landmark.TWave), beat.Measure(Landmark.TWave), tolerance: 0.01);
    }

    [Fact]
    public void Noise_and_a_flat_line_have_no_prototype()
    {
        Assert.Null(PrototypeBeat.Of(SyntheticHeart.Noise(2500), 250));
        Assert.Null(PrototypeBeat.Of(new double[2500], 250));
    }
}
