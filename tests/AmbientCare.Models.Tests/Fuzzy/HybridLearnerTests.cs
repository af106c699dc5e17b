using AmbientCare.Models.Fuzzy;

namespace AmbientCare.Models.Tests.Fuzzy;

public sealed class HybridLearnerTests
{
    private const double Nudge = 1e-6;

    private static readonly HybridLearner Exact = new(Ridge: 1e-10);

    [Theory]
    [InlineData(0.3, 0.5, -1)]
    [InlineData(-40, 12, 3)]
    public void A_sets_slopes_match_finite_differences(double centre, double width, double value)
    {
        var set = new GaussianSet(centre, width);

        var (overCentre, overLogWidth) = set.LogSlopes(value);

        Assert.Equal(Slope(by => Math.Log(set.Moved(by, 0).Degree(value))), overCentre, tolerance: 1e-6);
        Assert.Equal(Slope(by => Math.Log(set.Moved(0, by).Degree(value))), overLogWidth, tolerance: 1e-6);
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(2, 3, 2)]
    [InlineData(3, 5, 3)]
    public void The_gradient_of_the_loss_matches_finite_differences(int seed, int inputs, int outputs)
    {
        var random = new Random(seed);
        double[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => (2 * random.NextDouble()) - 1)];
        SugenoRule Rule(int clauses, int slopes) => new(
            [.. Enumerable.Range(inputs - clauses, clauses)
                .Select(input => new Clause(input, new(Numbers(1)[0], 0.4 + random.NextDouble())))],
            [.. Enumerable.Range(0, outputs).Select(_ => Numbers(slopes + 1))]);
        var system = new SugenoSystem([Rule(inputs, inputs), Rule(inputs, inputs), Rule(1, 0)]);
        Lesson[] lessons = [.. Enumerable.Range(0, 20).Select(i => new Lesson(Numbers(inputs), Numbers(outputs), 1 + (i % 3)))];

        foreach (var (rule, slopes) in HybridLearner.Gradient(system, lessons).Index())
        {
            foreach (var (clause, (overCentre, overLogWidth)) in slopes.Index())
            {
                Assert.Equal(Slope(by => Moved(system, rule, clause, by, 0).Loss(lessons)), overCentre, tolerance: 1e-7);
                Assert.Equal(Slope(by => Moved(system, rule, clause, 0, by).Loss(lessons)), overLogWidth, tolerance: 1e-7);
                Assert.NotEqual(0, overCentre, tolerance: 1e-5);
            }
        }
    }

    [Fact]
    public void Least_squares_finds_the_consequents_of_every_output_when_the_premises_are_right()
    {
        var truth = new SugenoSystem([new([Near(-1)], [[1, 2], [0, -1]]), new([Near(1)], [[-3, 0.5], [4, 0]])]);
        var start = new SugenoSystem([.. truth.Rules.Select(rule => SugenoRule.Level(rule.Premise, [0, 0], slopes: 1))]);

        var fitted = Exact.Epochs(start, Lessons(x => truth.Infer([x]))).First();

        Assert.Equal(Terms(truth), Terms(fitted), (one, other) => Math.Abs(one - other) < 1e-5);
    }

    [Fact]
    public void Every_epoch_lowers_the_loss_as_the_premises_move_to_the_bend()
    {
        var lessons = Lessons(x => [Math.Abs(x - 1)]);

        double[] losses = [.. Exact.Epochs(Flat(-1, 0.5), lessons).Take(40).Select(epoch => epoch.Loss(lessons))];

        Assert.Equal(losses.OrderDescending(), losses);
        Assert.InRange(losses[^1], 0, losses[0] / 4);
    }

    [Fact]
    public void A_rule_that_no_lesson_fires_keeps_what_it_came_with()
    {
        var start = new SugenoSystem([.. Flat(0).Rules, SugenoRule.Level([Near(50)], [7], slopes: 0)]);

        var fitted = new HybridLearner(Ridge: 0.01).Epochs(start, Lessons(x => [x])).Take(3).Last();

        Assert.Equal(7, fitted.Infer([50])[0], tolerance: 1e-6);
    }

    [Fact]
    public void An_input_far_from_every_rule_goes_to_the_nearest() => Assert.Equal([0, 1], Flat(-1, 1).Strengths([1e4]));

    [Fact]
    public void Pruning_removes_a_rule_that_another_repeats_and_keeps_those_that_are_needed()
    {
        var (start, lessons) = (Flat(-1, 1, 1), Lessons(x => [Math.Abs(x) + (0.2 * Math.Sin(40 * x))]));
        var pruning = new RulePruning(new HybridLearner(Ridge: 1e-6), Tolerance: 0.2);

        Assert.Equal([-1, 1], pruning.Prune(start, lessons, (_, _) => true).Rules.Select(rule => rule.Premise[0].Set.Centre));
        Assert.Equal(3, pruning.Prune(start, lessons, (rule, _) => rule == start.Rules[0]).Rules.Length);
    }

    [Fact]
    public void Subtractive_clustering_finds_each_clump_densest_first_and_no_stray_point()
    {
        static IEnumerable<double[]> Clump(double x, double y, int reach) =>
            Enumerable.Range(-reach, (2 * reach) + 1).Select(step => new[] { x + (0.01 * step), y, 3 });

        var clusters = SubtractiveClustering.Clusters([.. Clump(0, 100, 5), .. Clump(10, 300, 10), [5, 500, 3]], radius: 0.5);

        Assert.Equal([(10.0, 300.0), (0.0, 100.0)], clusters.Select(sets => (sets[0].Centre, sets[1].Centre)));
        Assert.Equal(0.5 * 400 / Math.Sqrt(8), clusters[0][1].Width, tolerance: 1e-9);
    }

    private static Clause Near(double centre) => new(0, new GaussianSet(centre, 0.7));

    private static SugenoSystem Flat(params double[] centres) =>
        new([.. centres.Select(centre => SugenoRule.Level([Near(centre)], [0], 1))]);

    private static Lesson[] Lessons(Func<double, double[]> targets) =>
        [.. Enumerable.Range(-50, 101).Select(step => new Lesson([step / 25.0], targets(step / 25.0)))];

    private static IEnumerable<double> Terms(SugenoSystem system) =>
        system.Rules.SelectMany(rule => rule.Consequents).SelectMany(each => each);

    private static double Slope(Func<double, double> at) => (at(Nudge) - at(-Nudge)) / (2 * Nudge);

    private static SugenoSystem Moved(SugenoSystem system, int rule, int clause, double centreBy, double logWidthBy)
    {
        SugenoRule[] rules = [.. system.Rules.Select(each => each with { Premise = [.. each.Premise] })];
        ref var moved = ref rules[rule].Premise[clause];
        moved = moved with { Set = moved.Set.Moved(centreBy, logWidthBy) };
        return new(rules);
    }
}
