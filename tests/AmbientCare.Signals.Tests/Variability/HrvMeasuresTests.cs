using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;
using CsCheck;

namespace AmbientCare.Signals.Tests.Variability;

public class HrvMeasuresTests
{
    [Theory]
    [InlineData("")]
    [InlineData("Fft")]
    [InlineData("Ar")]
    public void Each_spectrum_gives_a_sinusoid_half_its_squared_amplitude_in_its_own_band(string method)
    {
        var measures = HrvMeasures.Of(Series(600, t => 800 + 20 * Sine(0.02, t) + 40 * Sine(0.1, t) + 30 * Sine(0.25, t)));
        string[] names = ["vlf", "lf", "hf", "totalPower", "lfHf"];
        Reference.AssertWithin(0.06, [200, 800, 450, 1450, 800 / 450.0], [.. names.Select(name => measures[name + method].Value!.Value)]);
    }

    [Fact]
    public void Bridging_holes_invents_no_power()
    {
        var whole = Series(600, t => 800 + 40 * Sine(0.38, t)).Intervals;
        var measures = HrvMeasures.Of(new IntervalSeries(
            [.. whole.Select((interval, i) => i % 13 < 4 ? interval with { Kind = IntervalKind.Ectopic } : interval)]));

        Assert.InRange(measures["totalPowerAr"].Value!.Value, 300, 40 * 40 / 2);
    }

    [Fact]
    public void The_Lomb_spectrum_keeps_its_powers_when_beats_are_rejected()
    {
        var whole = Series(600, t => 800 + 40 * Sine(0.1, t)).Intervals;
        var holed = new IntervalSeries(
            [.. whole.Select((interval, i) => i % 23 == 0 ? interval with { Kind = IntervalKind.Ectopic } : interval)]);
        Assert.Equal(800, HrvMeasures.Of(holed)["lf"].Value!.Value, 40.0);
    }

    [Fact]
    public void Slow_change_shows_in_SDANN_and_ULF_and_fast_change_in_the_SDNN_index()
    {
        var measures = HrvMeasures.Of(Series(4 * 3600, t => 800 + 100 * Sine(1 / 3600.0, t) + 60 * Sine(0.25, t)));
        string[] names = ["sdann", "sdnnidx", "ulf", "ulfFft", "ulfAr"];
        Reference.AssertWithin(0.08, [70.7, 43.8, 5000, 5000, 5000], [.. names.Select(name => measures[name].Value!.Value)]);
    }

    [Fact]
    public void A_triangular_histogram_gives_its_own_base_and_half_of_it_as_index()
    {
        var lengths = Enumerable.Range(-9, 19).SelectMany(bin => Enumerable.Repeat((100 + bin) * 1000 / 128.0, 5 * (10 - Math.Abs(bin))));
        var measures = HrvMeasures.Of(IntervalSeries.FromMilliseconds(lengths));
        Assert.Equal((10, 156.25), (measures["triangularIndex"].Value, measures["tinn"].Value));
    }

    [Fact]
    public void Entropies_equal_their_definitions()
    {
        double[] x = [.. SyntheticHeart.Noise(300).Select((noise, i) => 800 + 10 * noise + 30 * Math.Sin(i))];
        var tolerance = 0.2 * TimeDomain.SampleDeviation(x);
        int[] Matches(int length, int count) => [.. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count)
            .Count(j => Enumerable.Range(0, length).All(k => Math.Abs(x[i + k] - x[j + k]) <= tolerance)))];
        double Phi(int length) => Matches(length, 301 - length).Average(count => Math.Log(count / (301.0 - length)));

        var measures = HrvMeasures.Of(IntervalSeries.FromMilliseconds(x));
        Assert.Equal(Phi(2) - Phi(3), measures["apen"].Value!.Value, 1e-9);
        Assert.Equal(Math.Log((Matches(2, 298).Sum() - 298.0) / (Matches(3, 298).Sum() - 298)), measures["sampen"].Value!.Value, 1e-9);
    }

    [Fact]
    public void Noise_a_walk_and_a_cycle_have_their_known_exponents_and_dimensions()
    {
        var (noise, level) = (SyntheticHeart.Noise(6000), 800.0);
        var white = HrvMeasures.Of(IntervalSeries.FromMilliseconds(noise.Select(draw => 800 + 20 * draw)));
        var walk = HrvMeasures.Of(IntervalSeries.FromMilliseconds(noise.Select(draw => level += draw)));
        var cycle = HrvMeasures.Of(Series(900, t => 800 + 40 * Sine(0.1017, t)));

        Assert.Equal(0.5, white["dfaAlpha2"].Value!.Value, 0.06);
        Assert.Equal(1.5, walk["dfaAlpha1"].Value!.Value, 0.06);
        Assert.Equal(1, cycle["correlationDimension"].Value!.Value, 0.15);
        Assert.InRange(white["correlationDimension"].Value!.Value, 5, 10);
        Assert.True(white["waveletPacketEntropy"].Value > cycle["waveletPacketEntropy"].Value + 2);
    }

    [Fact]
    public void Wavelet_packets_put_a_constant_in_one_packet_and_noise_in_all()
    {
        Assert.Equal(0, WaveletPacket.Entropy([.. Enumerable.Repeat(1.0, 256)])!.Value, 1e-9);
        Assert.Equal(7, WaveletPacket.Entropy(SyntheticHeart.Noise(1 << 16))!.Value, 0.01);
    }

    [Fact]
    public void A_minute_gives_the_short_term_measures_and_says_why_not_the_others()
    {
        var measures = HrvMeasures.Of(Series(58, t => 800 + 40 * Sine(0.1, t) + 30 * Sine(0.25, t)));
        Assert.All(["avnn", "sdnn", "rmssd", "pnn50", "pnn20", "sd1", "sd2", "lf", "hf", "lfHf"],
            name => Assert.NotNull(measures[name].Value));
        Assert.StartsWith("needs 10 min of beats", measures["sdann"].Reason);
        Assert.StartsWith("needs 1 h of beats", measures["ulf"].Reason);
        Assert.StartsWith("needs 192 normal intervals", measures["dfaAlpha2"].Reason);
    }

    [Fact]
    public void Any_series_gives_each_measure_a_finite_value_or_a_reason() =>
        Gen.Select(Gen.OneOf(Gen.Double[700, 900], Gen.Const(800.0), Gen.Double[0, 20_000]).Array[0, 12], Gen.Int[1, 60], Gen.Bool).Sample(
            (pattern, repeats, cleans) =>
            {
                var series = IntervalSeries.FromMilliseconds(Enumerable.Repeat(pattern, repeats).SelectMany(lengths => lengths));
                series = cleans ? series.Cleaned() : series;
                Assert.All(HrvMeasures.Of(series).All,
                    each => Assert.True(each.Value is { } value ? double.IsFinite(value) : each.Reason is not null));
                Assert.Equal(WaveletPowers.Of(series) is null, Scalogram.Of(series, columns: 10, rows: 3) is null);
            },
            seed: "0N0XIzNsQ0O2", iter: 200, threads: 1);

    [FactWith(Needs.Recordings)]
    public void A_real_day_gives_every_measure_and_its_spectrum_accounts_for_its_variance()
    {
        var measures = HrvMeasures.Of(IntervalSeries.FromMilliseconds(Recorded.Milliseconds("day/16265.txt")).Cleaned());
        Assert.All(measures.All, measure => Assert.Null(measure.Reason));
        Assert.Equal(1, measures["totalPower"].Value!.Value / Math.Pow(measures["sdnn"].Value!.Value, 2), 0.1);
        foreach (var band in new[] { "ulf", "vlf", "lf", "hf" })
            Assert.All(["Fft", "Ar"], method => Assert.Equal(1, measures[band + method].Value!.Value / measures[band].Value!.Value, 0.2));
    }

    [Fact]
    public void The_autonomic_indices_follow_the_band_that_dominates()
    {
        var slow = WaveletPowers.Of(Series(180, t => 800 + 40 * Sine(0.08, t)))!;
        var fast = WaveletPowers.Of(Series(180, t => 800 + 40 * Sine(0.3, t)))!;
        Assert.True(slow.Smi > 0.95 && slow.Svi > 20 && fast.Vmi > 0.95);
        Assert.Null(WaveletPowers.Of(Series(180, _ => 800))!.Smi);
        Assert.Null(WaveletPowers.Of(Series(50, _ => 800)));
    }

    [Fact]
    public void The_scalogram_shows_a_rhythm_where_and_when_it_happens_and_nothing_in_a_gap()
    {
        var whole = Series(600, t => 800 + 40 * Sine(t < 300 ? 0.25 : 0.08, t)).Intervals;
        var scalogram = Scalogram.Of(new IntervalSeries([.. whole.Where(interval => interval.EndSeconds is < 100 or > 200)]), columns: 60)!;
        double StrongestHz(int column) => scalogram.Hz[Enumerable.Range(0, scalogram.Hz.Length).MaxBy(row => scalogram.Power[row][column])];

        Reference.AssertWithin(0.12, [0.25, 0.25, 0.08], StrongestHz(5), StrongestHz(25), StrongestHz(45));
        Assert.All(scalogram.Power, row => Assert.Equal(double.NaN, row[15]));
    }

    private static double Sine(double hz, double seconds) => Math.Sin(2 * Math.PI * hz * seconds);

    private static IntervalSeries Series(double seconds, Func<double, double> millisecondsAt)
    {
        var lengths = new List<double>();
        for (var time = 0.0; time < seconds; time += lengths[^1] / 1000)
            lengths.Add(millisecondsAt(time + 0.8));
        return IntervalSeries.FromMilliseconds(lengths);
    }
}
