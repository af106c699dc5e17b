using AmbientCare.Signals.Eeg;

namespace AmbientCare.Signals.Tests.Eeg;

public class EegSecondTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(250)]
    [InlineData(500)]
    public void Each_tone_lands_in_its_band_with_its_power_at_any_rate(int rateHz)
    {
        var second = Second(rateHz, t => 800 + Tone(10, 6, t) + Tone(20, 10, t) + Tone(4, 20, t))!;

        Assert.Equal(50, second.Theta, 1.0);
        Assert.Equal(200, second.Alpha, 2.0);
        Assert.Equal(8, second.Beta, 0.2);
        Assert.Equal(258, second.Activity, 0.1);
        Assert.Equal(((50 * 6) + (200 * 10) + (8 * 20)) / 258.0, second.MeanFrequencyHz, 0.05);
    }

    [Fact]
    public void A_pure_tone_has_its_angular_frequency_as_mobility_and_a_complexity_of_one()
    {
        var second = Second(500, t => Tone(20, 10, t))!;

        Assert.Equal(2 * Math.PI * 10, second.Mobility, 0.3);
        Assert.Equal(1, second.Complexity, 0.01);
    }

    [Fact]
    public void Two_levels_carry_one_bit_and_sixteen_carry_four()
    {
        Assert.Equal(1, Second(256, t => 20 * ((int)(t * 16) % 2))!.EntropyBits, 9);
        Assert.Equal(4, Second(256, t => (int)(t * 256) % 16)!.EntropyBits, 9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(900)]
    public void A_flat_or_wild_second_is_not_measured(double microvolts) => Assert.Null(Second(250, t => Tone(microvolts, 10, t)));

    [Fact]
    public void A_summary_gives_each_measures_moments_and_none_that_is_undefined()
    {
        var steady = Second(250, t => Tone(20, 10, t))!;

        var summary = EegSummary.Of([.. new[] { 1.0, 1, 1, 5 }.Select(alpha => steady with { Alpha = alpha })]);

        Assert.Equal((2, 5, 2, 4), (summary.Alpha.Mean, summary.Alpha.Maximum, summary.Alpha.StandardDeviation, summary.Alpha.Variance));
        Assert.Equal(2 / Math.Sqrt(3), summary.Alpha.Skewness, 9);
        Assert.Equal(-2 / 3.0, summary.Alpha.Kurtosis, 9);
        Assert.Equal(0, summary.Beta.Skewness);
    }

    private static double Tone(double microvolts, double hz, double seconds) => microvolts * Math.Sin(2 * Math.PI * hz * seconds);

    private static EegSecond? Second(int rateHz, Func<double, double> wave) =>
        EegSecond.Of([.. Enumerable.Range(0, rateHz).Select(i => wave((double)i / rateHz))], rateHz);
}
