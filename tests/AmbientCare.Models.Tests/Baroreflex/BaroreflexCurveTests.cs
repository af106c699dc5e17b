using AmbientCare.Models.Baroreflex;

namespace AmbientCare.Models.Tests.Baroreflex;

public sealed class BaroreflexCurveTests
{
    [Fact]
    public void A_known_sigmoid_is_recovered_from_noisy_beats()
    {
        var curve = BaroreflexCurve.Fit(Beats(512, Sigmoid))!;

        Assert.InRange(curve.OnGrid().Count(), 115, 121);
        Assert.All(curve.OnGrid(), point => Assert.Equal(Sigmoid(point.MmHg), point.Ms, tolerance: 8));
        Assert.Equal((Sigmoid(135) - Sigmoid(105)) / 30, curve.Slope!.Value, tolerance: 0.5);
        Assert.Equal(0.01, curve.AgainstSurrogates().PValue);
    }

    [Fact]
    public void It_is_recovered_from_bell_shaped_pressures_and_past_wild_intervals()
    {
        var beats = SyntheticHeart.Noise(400, seed: 7).Zip(SyntheticHeart.Noise(400, seed: 8)).Select((noise, beat) =>
            new BeatPair(
                beat, 120 + (10 * noise.First), Sigmoid(120 + (10 * noise.First)) + (10 * noise.Second) + (beat % 40 == 0 ? 400 : 0)));

        var grid = BaroreflexCurve.Fit([.. beats])!.OnGrid().Where(point => point.MmHg is >= 105 and <= 135).ToList();

        Assert.Equal(61, grid.Count);
        Assert.All(grid, point => Assert.Equal(Sigmoid(point.MmHg), point.Ms, tolerance: 10));
    }

    [Fact]
    public void With_no_reflex_the_real_series_is_no_better_than_its_surrogates()
    {
        double[] pValues =
            [.. Enumerable.Range(0, 12).Select(seed => BaroreflexCurve.Fit(Beats(30, _ => 800, seed))!.AgainstSurrogates().PValue)];

        Assert.InRange(pValues.Average(), 0.3, 0.7);
        Assert.InRange(pValues.Count(p => p <= 0.05), 0, 2);
    }

    [Fact]
    public void A_surrogate_gets_exactly_the_fit_that_it_would_get_as_a_recording()
    {
        var beats = Beats(100, Sigmoid);
        var shuffled = Array.ConvertAll(beats, pair => pair.IntervalMs);
        new Random(1).Shuffle(shuffled);

        var asRecording = BaroreflexCurve.Fit([.. beats.Zip(shuffled, (pair, ms) => pair with { IntervalMs = ms })])!;

        Assert.Equal(asRecording.Delta, BaroreflexCurve.Fit(beats)!.AgainstSurrogates().Deltas[0]);
    }

    [Fact]
    public void The_ratio_of_two_curves_is_given_only_where_both_have_data()
    {
        var lying = BaroreflexCurve.Fit([.. Beats(400, mmHg => 1.25 * Sigmoid(mmHg)).Where(pair => pair.SystolicMmHg > 110)])!;
        var standing = BaroreflexCurve.Fit([.. Beats(400, Sigmoid, 2).Where(pair => pair.SystolicMmHg is < 120 or > 135)])!;

        var ratio = lying.Over(standing).ToList();

        Assert.All(ratio, point => Assert.Equal(1.25, point.Ratio, tolerance: 0.03));
        Assert.Equal(110.5, ratio[0].MmHg, tolerance: 0.5);
        Assert.DoesNotContain(ratio, point => point.MmHg is > 122 and < 133);
    }

    [Fact]
    public void Too_few_beats_or_a_pressure_that_never_changes_give_no_curve()
    {
        Assert.Null(BaroreflexCurve.Fit(Beats(29, Sigmoid)));
        Assert.Null(BaroreflexCurve.Fit([.. Beats(100, Sigmoid).Select(pair => pair with { SystolicMmHg = 120 })]));
        Assert.Equal(512, BaroreflexCurve.Fit(Beats(600, Sigmoid))!.Pairs.Count);
    }

    [Fact]
    public void Sequences_are_runs_of_three_beats_that_move_together_without_a_gap()
    {
        BeatPair[] pairs =
        [
            new(1, 100, 800), new(2, 102, 820), new(3, 104, 840), new(4, 102, 832), new(5, 100, 824), new(6, 98, 816),
            new(7, 100, 810), new(8, 102, 800), new(9, 104, 810), new(11, 106, 820), new(12, 108, 830),
        ];

        var sequences = Sequences.In(pairs).ToList();

        Assert.Equal([(1, 3), (3, 6)], sequences.Select(run => (run.First.Beat, run.Last.Beat)));
        Assert.Equal((10 + 4) / 2.0, sequences.MeanSlope()!.Value, tolerance: 1e-9);
    }

    private static double Sigmoid(double mmHg) => 700 + (300 / (1 + Math.Exp((120 - mmHg) / 6)));

    private static BeatPair[] Beats(int count, Func<double, double> curve, int seed = 1)
    {
        var random = new Random(100 + seed);
        return
        [
            .. from beat in SyntheticHeart.Noise(count, seed).Index()
               let mmHg = 90 + (60 * random.NextDouble())
               select new BeatPair(beat.Index, mmHg, curve(mmHg) + (10 * beat.Item)),
        ];
    }
}
