using AmbientCare.Models.Fuzzy;
using CsCheck;
using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace AmbientCare.Models.Tests.Fuzzy;

public class MinMaxLearnerTests(ITestOutputHelper output)
{
    private static readonly FuzzyRules Four = new([[0, 0], [1, 0.2], [0.3, 1.1], [-0.8, 0.5]], [0.1, 0.9, 0.5, 0.3]);

    public static TheoryData<bool> BothRates => [true, false];

    [Fact]
    public void Strengths_match_a_literal_implementation() =>
        AssertClose([0.37060628726439443, 0.3071167321662623, 0.24658283526425379, 0.07569414530508958], Four.Strengths([0.4, 0.3]), 1e-14);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-200, 0)]
    [InlineData(1e6, -1e6)]
    public void Strengths_add_up_to_one_on_a_centre_and_far_from_all(double x, double y) =>
        Assert.Equal(1, Four.Strengths([x, y]).Sum(), 12);

    [Fact]
    public void Three_steps_match_a_general_least_squares_solver()
    {
        var learner = new MinMaxLearner(new LearningRate.Variable());

        var state = learner.Learn(learner.Learn(learner.Learn(LearnerState.From(Four), [0.4, 0.3], 0.95), [-0.2, 0.6], 0.1), [0.7, 0.7], 1);

        AssertClose([0.322825108, 1.202670283, 0.703912689, 0.270992380], state.Rules.Levels, 1e-5);
        AssertClose(
            [-0.001766329, -0.000858459, 0.998941497, 0.200635876, 0.299944330, 1.100189298, -0.799107915, 0.499811456],
            [.. state.Rules.Centres.SelectMany(centre => centre)],
            1e-5);
    }

    [Theory]
    [MemberData(nameof(BothRates))]
    public void Gradients_match_finite_differences(bool variable)
    {
        var learner = new MinMaxLearner(variable ? new LearningRate.Variable() : new LearningRate.Constant(0.5));
        var at =
            new Placement(learner, new(Four, [0.02, -0.05, 0.03, 0.01]), [0.45, 0.2], 0.9, [0.01, 0, -0.02, 0.03, 0, 0.01, 0.02, -0.01]);

        double[] Numeric(Func<Placement, double> value) =>
        [
            .. Enumerable.Range(0, 8).Select(i => Enumerable.Range(0, 8).Select(j => i == j ? 1.0 : 0).ToArray())
                .Select(axis => (value(at.Moved(axis, 1e-6)) - value(at.Moved(axis, -1e-6))) / 2e-6),
        ];

        AssertClose(Numeric(placement => placement.Misfit), at.MisfitGradient(), 1e-7);
        AssertClose(Numeric(placement => placement.Stiffness), at.StiffnessGradient(), 1e-6);
    }

    [Theory]
    [MemberData(nameof(BothRates))]
    public void With_no_noise_and_fixed_centres_the_levels_never_move_away_from_the_truth(bool variable)
    {
        var learner = new MinMaxLearner(variable ? new LearningRate.Variable() : new LearningRate.Constant(3), CentreMobility: 0);
        Gen.Select(Gen.Double[-3, 3].Array[4], Gen.Double[-2, 2].Array[2].Array[40]).Sample(
            (levels, inputs) =>
            {
                var (truth, state) = (Four with { Levels = levels }, LearnerState.From(Four));
                foreach (var input in inputs)
                {
                    var next = learner.Learn(state, input, truth.Infer(input));
                    Assert.InRange(
                        Vectors.SquaredDistance(next.Rules.Levels, levels), 0, Vectors.SquaredDistance(state.Rules.Levels, levels) + 1e-12);
                    state = next;
                }

                Assert.True(Vectors.SquaredDistance(state.Rules.Levels, levels) < Vectors.SquaredDistance(Four.Levels, levels));
            },
            seed: "0000000000001",
            iter: 50,
            threads: 1);
    }

    [Fact]
    public void The_papers_test_function_is_learnt_to_below_its_noise_and_sooner_than_at_a_slow_constant_rate()
    {
        double[] variable = [.. Enumerable.Range(1, 3).Select(seed => ErrorOnTestFunction(new LearningRate.Variable(), seed))];

        output.WriteLine($"test function: RMSE {variable.Average():0.000}");
        Assert.InRange(variable.Average(), 0, 0.085);
        Assert.True(variable[0] < ErrorOnTestFunction(new LearningRate.Constant(0.2), 1));
    }

    private static double ErrorOnTestFunction(LearningRate rate, int seed)
    {
        static double Truth(double[] x) =>
            ((1 - (x[0] * x[1])) * Math.Exp(-Math.Pow(x[0] + x[1], 2))) - Math.Cos(4 * x[0] * x[1]) + Math.Log(1 + (x[0] * x[1]));

        static double[][] Grid(int side) =>
            [.. from i in Enumerable.Range(0, side) from j in Enumerable.Range(0, side) select new[] { At(i, side), At(j, side) }];

        static double At(int index, int side) => -0.9 + (1.8 * index / (side - 1));

        var (random, learner, state) = (new Random(seed), new MinMaxLearner(rate), LearnerState.From(new(Grid(5), new double[25])));
        double[] Anywhere() => [ContinuousUniform.Sample(random, -0.9, 0.9), ContinuousUniform.Sample(random, -0.9, 0.9)];
        for (var i = 0; i < 600; i++)
        {
            var input = Anywhere();
            state = learner.Learn(state, input, Truth(input) + Normal.Sample(random, 0, 0.1));
        }

        return Math.Sqrt(Enumerable.Range(0, 1000).Select(_ => Anywhere()).Average(x => Math.Pow(state.Rules.Infer(x) - Truth(x), 2)));
    }

    private static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);
}
