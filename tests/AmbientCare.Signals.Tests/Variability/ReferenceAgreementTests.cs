using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;

namespace AmbientCare.Signals.Tests.Variability;

public class ReferenceAgreementTests
{
    [Theory]
    [InlineData(200, 900, 40, 20, 50, new[] { 0.0328725, 2.62308, 1.01433 })]
    [InlineData(70, 850, 10, 40, 20, new[] { 0.0054686, 0.239613, 2.76837 })]
    [InlineData(400, 450, 8, 2, 6, new[] { 0.0097041, 0.0434683, 1.58827 })]
    [InlineData(150, 1200, 60, 0, 0, new[] { 0.0250317, 1.60799, 0.00577561 })]
    [InlineData(900, 800, 30, 30, 60, new[] { 0.0572595, 2.32249, 3.11532 })]
    public void Wavelet_powers_agree_with_direct_convolution(
        int count, double mean, double slow, double fast, double noise, double[] expected) =>
        AssertPowers(expected, Series(count, mean, slow, fast, noise));

    [Fact]
    public void Time_domain_measures_agree() =>
        AssertTimeDomain([901.154, 36.5278, 33.085, 15.0754, 56.7839, 23.4528, 46.0851], Series(200, 900, 40, 20, 50));

    [TheoryWith(Needs.Recordings)]
    [InlineData("00735_regular_0", new[] { 0.0890666, 0.396433, 0.651078 },
        new[] { 1120.15, 32.4524, 42.5608, 25.1572, 66.0377, 30.1892, 34.5753 })]
    [InlineData("04746_af_0", new[] { 7.8405, 21.1737, 82.0715 }, new[] { 700.922, 150.039, 223.706, 81.5686, 91.3725, 158.495, 141.651 })]
    public void Both_agree_on_real_intervals(string name, double[] powers, double[] timeDomain)
    {
        var series = IntervalSeries.FromMilliseconds(Recorded.Milliseconds($"rhythm/{name}.txt"));
        AssertPowers(powers, series);
        AssertTimeDomain(timeDomain, series);
    }

    private static IntervalSeries Series(int count, double mean, double slow, double fast, double noise) => IntervalSeries.FromMilliseconds(
        Reference.Noise(count).Select((draw, i) => mean + slow * Math.Sin(0.55 * i) + fast * Math.Sin(1.4 * i) + noise * draw));

    private static void AssertPowers(double[] expected, IntervalSeries series)
    {
        var (p1, p2, p3) = WaveletPowers.Of(series)!;
        Reference.AssertWithin(0.005, expected, p1, p2, p3);
    }

    private static void AssertTimeDomain(double[] expected, IntervalSeries series)
    {
        var (avnn, sdnn, rmssd, pnn50, pnn20, sd1, sd2) = TimeDomain.Of(series)!;
        Reference.AssertWithin(1e-5, expected, avnn, sdnn, rmssd, pnn50, pnn20, sd1, sd2);
    }
}
