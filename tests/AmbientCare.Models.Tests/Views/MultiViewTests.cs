using AmbientCare.Models.MultiView;
using AmbientCare.Models.Views;
using MathNet.Numerics.Statistics;
using static AmbientCare.Models.Tests.Views.MadeUpViews;

namespace AmbientCare.Models.Tests.Views;

public class MultiViewTests
{
    private static readonly Dataset Data = Of(90, seed: 1);

    public static TheoryData<Fusion> Fusions => [.. Enum.GetValues<Fusion>()];

    [Theory]
    [MemberData(nameof(Fusions))]
    public void Each_method_tells_three_classes_apart_and_says_nothing_without_its_views(Fusion fusion)
    {
        var classifier = new Fuser(Data).Fit(fusion, ["brain", "heart"])!;

        Assert.InRange(Accuracy(classifier.Chances), 0.93, 1);
        Assert.Equal(1, classifier.Chances(Data.Instances[0].Inputs)!.Sum(), 1e-9);
        Assert.NotNull(classifier.Chances(Data.Instances[0].Inputs.Without(Heart)));
        Assert.Null(classifier.Chances(Data.Instances[0].Inputs.Without(Brain, Heart)));
        Assert.True(classifier.IsSound(inputs: 6, classes: 3));
        Assert.False(classifier.IsSound(inputs: 3, classes: 3));
    }

    [Fact]
    public void A_forest_of_50_trees_learns_what_no_straight_line_can()
    {
        var random = new Random(1);
        Instance[] cases =
        [
            .. Enumerable.Range(0, 600).Select(_ => new[] { random.NextDouble() - 0.5, random.NextDouble() - 0.5 })
                .Select(point => new Instance(point, point[0] * point[1] > 0 ? 1 : 0, 0)),
        ];

        var forest = Forest.Grow(cases[..400], [0, 1], classes: 2)!;

        Assert.Equal(50, forest.Trees.Length);
        Assert.InRange(cases[400..].Count(one => Classifier.Likeliest(forest.Chances(one.Inputs)!) == one.Class), 188, 200);
    }

    [Fact]
    public void Ten_forests_of_each_view_vote() =>
        Assert.Equal(30, Assert.IsType<Committee>(new Fuser(Data).Fit(Fusion.MajorityVote, ["brain", "heart", "skin"])).Members.Length);

    [Fact]
    public void In_basic_co_training_one_view_teaches_the_other_from_unlabelled_cases()
    {
        var fewLabels = Data.Instances.Select(
            (one, i) => i < 18 ? one with { Inputs = one.Inputs.Without(Heart) } : one with { Class = Instance.Unlabelled });

        var classifier = new Fuser(Data with { Instances = [.. fewLabels] }).Fit(Fusion.BasicCoTraining, ["brain", "heart"])!;

        Assert.InRange(Accuracy(inputs => classifier.Chances(inputs.Without(Brain))), 0.85, 1);
    }

    [Fact]
    public void The_first_projections_of_MULDA_agree_across_views_and_the_next_are_uncorrelated_with_them()
    {
        var data = Screening.Of(Data).Data;
        var values = Mulda.Fit(data, data.Views[0], data.Views[1])!.Projections
            .Select(each =>
                data.Instances.Select(one => each.Inputs.Zip(each.Weights, (input, weight) => weight * one.Inputs[input]).Sum())).ToList();

        Assert.InRange(Correlation.Pearson(values[0], values[1]), 0.85, 1);
        Assert.Equal(0, Correlation.Pearson(values[0], values[2]), 0.02);
        Assert.Equal(0, Correlation.Pearson(values[1], values[3]), 0.02);
    }

    [Fact]
    public void SVM_2K_holds_its_two_outputs_within_epsilon_when_disagreement_is_dear()
    {
        double NinthDecileOfGaps(double price)
        {
            var machines = Svm2K.Fit(Data, Brain, Heart, price);
            return Data.Instances.Where(one => one.Class < 2).Select(one => machines.Outputs(machines.Pairs[0], one.Inputs))
                .Select(outputs => Math.Abs((outputs[0] - outputs[1])!.Value)).Quantile(0.9);
        }

        Assert.InRange(NinthDecileOfGaps(price: 0), 0.8, double.MaxValue);
        Assert.InRange(NinthDecileOfGaps(price: 20), 0, 0.3);
    }

    [Fact]
    public void Selection_tries_only_subsets_of_both_domains_and_prefers_the_view_that_knows_something()
    {
        var data = Of(54, seed: 4, skinSlope: 0);
        var subsets = Selection.Subsets(data.Views).ToList();

        var trials = Selection.Try(data, [.. subsets.Select(views => (Fusion.MajorityVote, views))]);

        Assert.Equal(["brain heart", "brain skin", "brain heart skin"], subsets.Select(views => string.Join(' ', views)));
        Assert.Equal(["brain", "heart"], trials[0].Views);
        Assert.Equal(["brain", "skin"], trials[^1].Views);
    }
}
