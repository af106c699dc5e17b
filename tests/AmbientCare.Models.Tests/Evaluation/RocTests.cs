using AmbientCare.Models.Evaluation;
using CsCheck;

namespace AmbientCare.Models.Tests.Evaluation;

public class RocTests
{
    [Fact]
    public void The_area_is_the_share_of_pairs_in_the_right_order_with_ties_as_halves() =>
        Gen.Select(Gen.Int[0, 6].Array[1, 20], Gen.Int[0, 6].Array[1, 20]).Sample(
            (positives, negatives) =>
            {
                var byPairs = positives.SelectMany(_ => negatives, (p, n) => (Math.Sign(p - n) + 1) / 2.0).Average();
                Outcome[] outcomes =
                    [.. positives.Select(p => new Outcome("a", p, true)), .. negatives.Select(n => new Outcome("a", n, false))];
                Assert.Equal(byPairs, Roc.Area(outcomes), 1e-12);
            },
            seed: "0000000000001",
            threads: 1);

    [Fact]
    public void More_people_narrow_the_interval_but_copies_of_the_same_peoples_cases_do_not()
    {
        var few = People(15);
        var interval = Roc.AreaInterval(few);
        var ofMany = Roc.AreaInterval(People(150));

        Assert.InRange(Roc.Area(few), interval.Low, interval.High);
        Assert.Equal(interval.Low, Roc.AreaInterval([.. few, .. few, .. few]).Low, 9);
        Assert.True(ofMany.High - ofMany.Low < (interval.High - interval.Low) / 2);
    }

    [Fact]
    public void One_class_has_no_area() => Assert.Throws<ArgumentException>(() => Roc.Area([new("a", 1, true)]));

    [Fact]
    public void The_confusion_matrix_calls_a_score_on_the_threshold_positive()
    {
        var confusion = Confusion.At(
            50, [new("a", 50, true), new("a", 90, true), new("a", 10, true), new("a", 20, true), new("a", 70, false), .. Calm(3)]);

        Assert.Equal(new Confusion(2, 1, 2, 3), confusion);
        Assert.Equal(
            (2 / 3.0, 0.5, 0.625, 4 / 7.0), (confusion.Precision(), confusion.Recall(), confusion.BalancedAccuracy(), confusion.F1()));
    }

    private static IEnumerable<Outcome> Calm(int count) => Enumerable.Repeat(new Outcome("a", 0, false), count);

    private static Outcome[] People(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 2 * count).Select(i => new Outcome($"p{i / 2}", random.NextDouble() + (0.3 * (i % 2)), i % 2 == 1))];
    }
}
