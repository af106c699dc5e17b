using AmbientCare.Models.Evaluation;
using AmbientCare.Models.Views;

namespace AmbientCare.Models.Tests.Views;

public class ScreeningTests
{
    [Fact]
    public void The_inputs_that_tell_each_pair_of_classes_apart_are_kept_and_their_twins_and_constants_are_not()
    {
        var random = new Random(1);
        var instances = Enumerable.Range(0, 90).Select(i =>
        {
            double[] inputs = [.. Enumerable.Range(0, 30).Select(_ => random.NextDouble())];
            (inputs[7], inputs[20], inputs[3]) = (inputs[7] + (i % 3 == 0 ? 9 : 0), inputs[20] + (i % 3 == 2 ? 1 : 0), 5);
            inputs[8] = 2 * inputs[7];
            return new Instance(inputs, i % 3, i);
        });

        var screening = Screening.Of(new([.. instances], 3, [new("all", "eeg", true, [.. Enumerable.Range(0, 30)])]));

        Assert.Equal([7, 20], screening.Kept.Select(kept => kept.Source).Intersect([3, 7, 8, 20]).Order());
        Assert.Equal(1, screening.Data.Instances.Average(one => one.Inputs[0] * one.Inputs[0]), 1e-9);
    }

    [Fact]
    public void Folds_by_person_test_each_case_once_and_never_on_someone_trained_on()
    {
        var cases = MadeUpViews.Of(108, seed: 1).Instances;

        var folds = Folds.ByPerson(cases, one => one.Person, most: 5);

        Assert.Equal(5, folds.Count);
        Assert.Equal(cases, folds.SelectMany(fold => fold.Testing).OrderBy(one => one.Person));
        Assert.All(folds, fold => Assert.Empty(fold.Training.IntersectBy(fold.Testing.Select(one => one.Person), one => one.Person)));
    }

    [Fact]
    public void Ratios_of_several_classes_are_means_over_the_classes()
    {
        var confusion = new ClassConfusion([[8, 2, 0], [1, 1, 0], [0, 0, 4]]);

        Assert.Equal(13.0 / 16, confusion.Accuracy());
        Assert.Equal((0.8 + 0.5 + 1) / 3, confusion.Mean(each => each.Recall()), 1e-12);
        Assert.Equal(((8.0 / 9) + (1.0 / 3) + 1) / 3, confusion.Mean(each => each.Precision()), 1e-12);
    }
}
