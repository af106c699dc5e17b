using AmbientCare.Care.Homes;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests.Circulation;

public sealed class QrstWatchTests
{
    private const int WindowsInADay = 288;

    private readonly Watched ada = new(state => new QrstWatch(new Resident("ada", "Ada", "room-1"), state.Qrst));

    [Fact]
    public void A_doubtful_or_passing_shape_suggests_nothing()
    {
        Hold(70, windows: 20);
        Hold(90, windows: 2);
        Hold(30, windows: 1);
        Hold(90, windows: 2);

        Assert.Equal((25, 0), (ada.Count(EventTypes.QrstAssessed), ada.Count(EventTypes.QrstUnusual)));
    }

    [Fact]
    public void A_shape_that_stays_is_suggested_once_in_two_months_and_a_restart()
    {
        Hold(90, windows: 3);
        ada.Restart();
        Hold(90, 60 * WindowsInADay);

        Assert.Equal(1, ada.Count(EventTypes.QrstUnusual));
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(31, 2)]
    public void A_shape_that_comes_back_is_suggested_again_only_after_a_month(int ordinaryDays, int suggested)
    {
        Hold(90, windows: 3);
        Hold(30, ordinaryDays * WindowsInADay);
        Hold(90, windows: 3);

        Assert.Equal(suggested, ada.Count(EventTypes.QrstUnusual));
    }

    [Fact]
    public void A_paced_beat_is_not_judged()
    {
        var paced = new Watched(state => new QrstWatch(new Resident("ben", "Ben", "room-1") { Pacemaker = true }, state.Qrst));

        paced.Repeat(5, TimeSpan.FromMinutes(5), time => new QrstWindow("v5", time, new(90, [])));

        Assert.Empty(paced.Notices);
    }

    private void Hold(double score, int windows) =>
        ada.Repeat(windows, TimeSpan.FromMinutes(5), time => new QrstWindow("v5", time, new(score, [new("flat T wave", 1)])));
}
