using AmbientCare.Signals.Skin;

namespace AmbientCare.Signals.Tests.Skin;

public class SkinMeasuresTests
{
    [Fact]
    public void Responses_are_counted_and_sized_through_noise()
    {
        static double Response(double t) => t < 0 ? 0 : 0.3 * t / 1.5 * Math.Exp(1 - (t / 1.5));
        var random = new Random(1);

        var measures = Minute(t => 2 + Response(t - 5) + Response(t - 20) + Response(t - 40) + (0.004 * random.NextDouble()));

        Assert.Equal(3, measures.ResponsesPerMinute);
        Assert.Equal(0.3, measures.ResponseMicrosiemens, 0.01);
        Assert.Equal(1, measures.Quality);
    }

    [Fact]
    public void A_steady_climb_is_a_trend_and_no_response()
    {
        var measures = Minute(t => 10 * Math.Exp(0.1 * t / 60));

        Assert.Equal(0.1, measures.TrendPerMinute, 0.001);
        Assert.Equal(10.5, measures.LevelMicrosiemens, 0.05);
        Assert.Equal(0, measures.ResponsesPerMinute);
    }

    [Fact]
    public void An_electrode_that_lifts_half_way_halves_the_quality() => Assert.Equal(0.5, Minute(t => t < 30 ? 3 : 0).Quality);

    private static SkinMeasures Minute(Func<double, double> microsiemens) =>
        SkinMeasures.Of([.. Enumerable.Range(0, 240).Select(i => (float)microsiemens(i / 4.0))]);
}
