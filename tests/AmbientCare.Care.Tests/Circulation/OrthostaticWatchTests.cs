using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Mobility;

namespace AmbientCare.Care.Tests.Circulation;

public sealed class OrthostaticWatchTests
{
    private readonly Watched ada = new(state => new OrthostaticWatch(state.GettingUp));

    public OrthostaticWatchTests() => Hold(130, seconds: 120);

    [Theory]
    [InlineData(110, 15, 1)]
    [InlineData(110, 170, 1)]
    [InlineData(111, 170, 0)]
    [InlineData(95, 10, 0)]
    [InlineData(90, 5, 1)]
    public void A_drop_of_20_that_lasts_or_a_brief_one_of_40_is_told_once(double mmHg, int seconds, int told)
    {
        Rise();
        Hold(mmHg, seconds);
        Hold(130, 60);

        Assert.Equal(told, ada.Notices.Count);
    }

    [Fact]
    public void A_drop_more_than_three_minutes_after_getting_up_is_not_put_down_to_it()
    {
        Rise();
        Hold(130, 180);
        Hold(100, 60);

        Assert.Empty(ada.Notices);
    }

    [Fact]
    public void Sitting_up_and_then_standing_are_both_held_against_lying()
    {
        Rise();
        Hold(118, 150);
        Rise();
        Hold(118, 100);
        Hold(106, 15);

        Assert.Equal(24, Assert.IsType<PressureDrop>(Assert.Single(ada.Notices).Data).Drop);
    }

    [Fact]
    public void Pressure_that_settles_after_a_walk_has_not_dropped()
    {
        for (var i = 0; i < 30; i++)
        {
            ada.Take(new MovementWindow("chest", ada.Now, 0.3, Rhythmic: true));
            Hold(160, 10);
        }

        Rise();
        Hold(130, 60);

        Assert.Empty(ada.Notices);
    }

    [Fact]
    public void A_restart_neither_loses_a_getting_up_nor_tells_it_twice()
    {
        Rise();
        Hold(128, 5);
        for (var i = 0; i < 2; i++)
        {
            ada.Restart();
            Hold(105, 30);
        }

        Assert.Single(ada.Notices);
    }

    private void Rise() => ada.State = ada.State with { Mobility = new MobilityState { RoseAt = ada.Now } };

    private void Hold(double mmHg, int seconds) =>
        ada.Repeat(seconds / 5, TimeSpan.FromSeconds(5), time => new PressureWindow("cuff", time, mmHg));
}
