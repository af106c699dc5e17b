using AmbientCare.Models.Linear;

namespace AmbientCare.Models.Tests.Linear;

public class LogisticTests
{
    [Fact]
    public void Two_groups_get_their_own_odds()
    {
        var fitted = Logistic.Fit([new([0], true, 100), new([0], false, 300), new([1], true, 900), new([1], false, 100)], ridge: 1e-6);

        Assert.Equal(Math.Log(1 / 3.0), fitted.LogOdds([0]), 4);
        Assert.Equal(Math.Log(9), fitted.LogOdds([1]), 4);
    }

    [Fact]
    public void An_input_that_never_varies_keeps_its_prior()
    {
        var fitted = Logistic.Fit([new([-1, 0], false), new([1, 0], true)], ridge: 1, prior: [0, 0.7]);

        Assert.Equal(0.7, fitted.Slopes[1], 9);
    }

    [Fact]
    public void Classes_that_do_not_overlap_still_give_a_finite_boundary_between_them()
    {
        var fitted = Logistic.Fit([new([100], false), new([101], false), new([103], true), new([104], true)], ridge: 0.01);

        Assert.InRange(-fitted.Intercept / fitted.Slopes[0], 101, 103);
    }
}
