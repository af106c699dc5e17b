using AmbientCare.Actors.Residents;

namespace AmbientCare.Platform.Tests.Actors;

public sealed class StaggerTests
{
    [Fact]
    public void A_home_of_ordinary_size_does_not_wait_and_thousands_are_spread_evenly_over_half_a_minute()
    {
        var stagger = new Stagger();

        var turns = Enumerable.Range(0, 5000).Select(_ => stagger.TakeHeartTurn(DateTimeOffset.UnixEpoch).TotalSeconds).ToList();

        Assert.All(turns[..150], turn => Assert.Equal(0, turn));
        Assert.Equal(29, turns.Max());
        Assert.All(turns.CountBy(turn => turn), second => Assert.InRange(second.Value, 160, 170));
        Assert.All(turns[200..].Chunk(29), together => Assert.Distinct(together));
        Assert.Equal(TimeSpan.Zero, stagger.TakeMotionTurn(DateTimeOffset.UnixEpoch.AddSeconds(15)));
        Assert.Equal(TimeSpan.Zero, stagger.TakeHeartTurn(DateTimeOffset.UnixEpoch.AddMinutes(1)));
    }

    [Fact]
    public void Whoever_must_wait_has_overtaken_readings_withheld_too_but_not_history_and_the_first_in_a_crowd_loses_nothing()
    {
        var (stagger, now) = (new Stagger(), DateTimeOffset.UnixEpoch);
        var crowd = Enumerable.Range(0, 171).Select(_ => new HeartTurn(stagger)).ToList();
        crowd.ForEach(turn => turn.Withholds(readingEnd: now, now));
        int[] seconds = [-600, -1, 0, 4, 5];
        IEnumerable<int> WithheldFrom(HeartTurn turn) => seconds.Where(second => turn.Withholds(now.AddSeconds(second), now));

        Assert.Empty(WithheldFrom(crowd[0]));
        Assert.Equal([-1, 0, 4], WithheldFrom(crowd[^1]));
    }
}
