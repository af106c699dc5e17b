using AmbientCare.Models.Fuzzy;
using MathNet.Numerics.Distributions;

namespace AmbientCare.Models.Tests.Fuzzy;

public class FuzzyCMeansTests
{
    [Fact]
    public void Three_clouds_of_unequal_size_give_their_three_centres()
    {
        var random = new Random(1);
        double[][] truth = [[0, 0], [5, 1], [2, 6]];
        double[][] points =
        [
            .. truth.SelectMany((centre, i) => Enumerable.Repeat(centre, 40 * (i + 1)))
                .Select(centre => Array.ConvertAll(centre, mean => Normal.Sample(random, mean, 0.4))),
        ];

        var centres = FuzzyCMeans.Centres(points, 3);

        Assert.All(truth, centre => Assert.Single(centres, found => Vectors.SquaredDistance(found, centre) < 0.04));
    }

    [Fact]
    public void There_are_no_more_centres_than_distinct_points() =>
        Assert.Equal([[1.0], [3.0]], FuzzyCMeans.Centres([[1], [1], [1], [3], [3], [3]], 6));
}
