using AmbientCare.Models.Linear;

namespace AmbientCare.Models.Tests.Linear;

public sealed class BasesTests
{
    [Fact]
    public void Cosines_give_the_orthonormal_transform() => Assert.Equal(
        [5, -2.230442, 0, -0.158513],
        Bases.Project([1, 2, 3, 4], new double[4], Bases.Cosines(4, 4)),
        (one, other) => Math.Abs(one - other) < 1e-6);

    [Fact]
    public void Principal_components_run_along_the_spread_and_then_across_it()
    {
        double[][] points =
        [
            .. from along in Enumerable.Range(-5, 11)
               from across in Enumerable.Range(-1, 3)
               select new[] { 100 + (0.6 * along) + (0.8 * across), (0.8 * along) - (0.6 * across), 7 },
        ];

        var axes = Bases.PrincipalComponents(points, 2);

        Assert.Equal([0.6, 0.8, 0, 0.8, -0.6, 0], axes.SelectMany(axis => axis), (one, other) => Math.Abs(one - other) < 1e-9);
    }
}
