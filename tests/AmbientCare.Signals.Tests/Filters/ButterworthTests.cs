using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Tests.Filters;

public class ButterworthTests
{
    [Theory]
    [InlineData(2, 5)]
    [InlineData(4, 10)]
    [InlineData(4, 20)]
    [InlineData(6, 12)]
    public void Its_gain_is_the_textbooks(int order, double hz)
    {
        var ratio = Math.Pow(Math.Tan(Math.PI * hz / 200) / Math.Tan(Math.PI * 10 / 200), 2 * order);
        Assert.Equal(1 / (1 + ratio), PowerGain(Butterworth.LowPass(order, 10, 200), hz), 1e-6);
        Assert.Equal(ratio / (1 + ratio), PowerGain(Butterworth.HighPass(order, 10, 200), hz), 1e-6);
    }

    [Fact]
    public void A_settled_filter_does_not_ring()
    {
        var filter = Butterworth.LowPass(4, 1, 100);
        filter.Settle(1000);
        Assert.Equal(1000, filter.Next(1000), 1e-6);
    }

    private static double PowerGain(Butterworth filter, double hz) =>
        Enumerable.Range(0, 2000).Select(i => filter.Next(Math.Sin(2 * Math.PI * hz * i / 200))).ToList()
            .Skip(1000).Average(y => 2 * y * y);
}
