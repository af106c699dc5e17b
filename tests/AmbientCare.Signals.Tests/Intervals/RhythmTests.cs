using AmbientCare.Recordings.Wfdb;
using AmbientCare.Signals.Intervals;
using Xunit.Abstractions;

namespace AmbientCare.Signals.Tests.Intervals;

public class RhythmTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(45)]
    [InlineData(80)]
    [InlineData(150)]
    public void Independent_intervals_are_irregular_at_any_rate(double perMinute) =>
        Assert.True(IsIrregular(SyntheticHeart.Milliseconds(SyntheticHeart.Beats(perMinute, 180, scatter: 0.2))));

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    [InlineData(0.2)]
    public void Ectopic_beats_are_not_an_irregular_rhythm_however_frequent(double chance)
    {
        var random = new Random(1);
        var sinus = SyntheticHeart.Milliseconds(SyntheticHeart.Beats(70, 180));
        Assert.False(IsIrregular(
            [.. sinus.SelectMany(length => random.NextDouble() < chance ? [0.65 * length, 1.35 * length] : new[] { length })]));
    }

    [Fact]
    public void Deep_breathing_is_not_an_irregular_rhythm() =>
        Assert.False(IsIrregular([.. SyntheticHeart.Noise(180).Select((noise, i) => 1000 + 180 * Math.Sin(1.1 * i) + 30 * noise)]));

    [Fact]
    public void A_few_beats_give_no_verdict() => Assert.Null(IsIrregular([600, 900, 700, 1100, 500, 800]));

    [Fact]
    public void A_poor_signal_is_never_called_irregular()
    {
        var ragged = IntervalSeries.FromMilliseconds(SyntheticHeart.Milliseconds(SyntheticHeart.Beats(80, 180, scatter: 0.2))).Intervals;
        Interval[] poor = [.. ragged.Select((interval, i) => i % 20 < 8 ? interval with { Kind = IntervalKind.PoorSignal } : interval)];
        Assert.Null(Rhythm.IsIrregular(new IntervalSeries(poor, IntervalSource.Ppg).Cleaned()));
    }

    [FactWith(Needs.Recordings)]
    public void Fibrillation_is_recognised_as_shipped_and_with_the_threshold_chosen_on_other_people()
    {
        var all = File.ReadLines(Checkout.Recording("rhythm", "labels.csv")).Skip(1).Select(line => line.Split(','))
            .Select(cells => new Labelled(cells[0], cells[2] == "af", Cleaned(Recorded.Milliseconds($"rhythm/{cells[1]}"))))
            .ToList();
        var thresholds = all.Select(each => each.Person).Distinct()
            .ToDictionary(person => person, person => BestThreshold(all.FindAll(each => each.Person != person)));

        var shipped = Rates(all, each => Rhythm.IsIrregular(each.Series) == true);
        var heldOut = Rates(all, each => each.Score > thresholds[each.Person]);
        output.WriteLine($"sensitivity and specificity: shipped {shipped}, by person {heldOut}");
        Assert.True(shipped is ( >= 0.97, >= 0.95) && heldOut is ( >= 0.97, >= 0.93));
    }

    [FactWith(Needs.Recordings)]
    public void No_three_minutes_of_a_healthy_day_are_irregular() =>
        Assert.Equal(0, Rhythm.IrregularShare(IntervalSeries.FromMilliseconds(Recorded.Milliseconds("day/16265.txt")).Cleaned()));

    [FactWith(Needs.Recordings)]
    public void Of_the_arrhythmia_records_only_those_in_fibrillation_are_irregular()
    {
        var irregular = Recorded.Files("mitdb", "*.atr")
            .Where(path => IsIrregular(SyntheticHeart.Milliseconds([.. BeatAnnotations.Read(path).Select(beat => beat.Seconds)])) == true);
        Assert.Equal(["201", "203"], irregular.Select(Path.GetFileNameWithoutExtension));
    }

    private static bool? IsIrregular(double[] milliseconds) => Rhythm.IsIrregular(Cleaned(milliseconds));

    private static IntervalSeries Cleaned(double[] milliseconds) => IntervalSeries.FromMilliseconds(milliseconds).Cleaned();

    /// <summary>Halfway between the two neighbouring scores that part the classes best.</summary>
    private static double BestThreshold(List<Labelled> training)
    {
        var scores = training.Select(each => each.Score).Order().ToList();
        return scores.Zip(scores.Skip(1), (below, above) => (below + above) / 2)
            .MaxBy(threshold => Rates(training, each => each.Score > threshold) is var (found, spared) ? found + spared : 0);
    }

    private static (double Sensitivity, double Specificity) Rates(List<Labelled> all, Func<Labelled, bool> isCalled) => (
        all.Where(each => each.IsAf).Average(each => isCalled(each) ? 1 : 0),
        all.Where(each => !each.IsAf).Average(each => isCalled(each) ? 0 : 1));

    private sealed record Labelled(string Person, bool IsAf, IntervalSeries Series)
    {
        public double Score { get; } = Irregularity.Of(Series.Span) ?? 0;
    }
}
