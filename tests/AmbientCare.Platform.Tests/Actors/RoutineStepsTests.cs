using AmbientCare.Actors.Log;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Actors;

public sealed class RoutineStepsTests
{
    private static readonly DateTimeOffset Noon = new(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);

    private readonly RoutineSteps routine = new();

    [Fact]
    public void A_fall_passes_other_peoples_assessments_but_never_the_fallen_ones_own()
    {
        Commit[] steps = [StepOf("ben", EventTypes.StressAssessed), StepOf("ada", EventTypes.StressAssessed)];
        Assert.All(steps, step => Assert.Empty(routine.Offer(step)));
        var fall = StepOf("ada", EventTypes.ResidentFell);

        Assert.Equal([steps[1], fall], routine.Offer(fall));
        Assert.Equal([steps[0]], routine.TakeAll());
        Assert.Null(routine.Due);
    }

    [Fact]
    public void A_step_that_someone_waits_for_is_never_held()
    {
        var assessed = StepOf("ada", EventTypes.StressAssessed);
        Commit[] awaited =
            [assessed with { Acknowledge = () => { } }, assessed with { Followed = 7 }, assessed with { Messages = [new("command", [])] }];

        Assert.All(awaited, step => Assert.Equal([step], routine.Offer(step)));
    }

    [Fact]
    public void Assessments_gather_while_the_store_rests_and_join_a_pressing_commit_only_when_overdue()
    {
        routine.Rest(Noon, commitTook: TimeSpan.FromMilliseconds(2));
        routine.Offer(StepOf("ada", EventTypes.StressAssessed));

        Assert.Equal(Noon.AddMilliseconds(16), routine.Due);
        Assert.Empty(routine.TakeDue(Noon.AddMilliseconds(10), othersWait: false));
        Assert.Empty(routine.TakeDue(Noon.AddMilliseconds(100), othersWait: true));
        Assert.Single(routine.TakeDue(Noon.AddSeconds(1), othersWait: true));
    }

    [Fact]
    public void A_crowd_of_assessments_goes_in_small_batches_in_order_and_leaves_the_store_free_half_the_time()
    {
        var steps = Enumerable.Range(0, 120).Select(number => StepOf($"r{number}", EventTypes.StressAssessed)).ToList();
        steps.ForEach(step => routine.Offer(step));
        var (now, took) = (Noon, TimeSpan.FromMilliseconds(5));

        foreach (var batch in steps.Chunk(12))
        {
            routine.Rest(now, took);
            routine.Pause(now, took, fallsAreDelayed: false);
            Assert.Empty(routine.TakeDue(now + (took / 2), othersWait: false));
            Assert.Equal(batch, routine.TakeDue(now += took, othersWait: false));
        }
    }

    [Fact]
    public void While_falls_are_delayed_assessments_give_way_but_calls_that_never_stop_do_not_keep_them_out()
    {
        routine.Rest(Noon, commitTook: TimeSpan.Zero);
        routine.Offer(StepOf("ada", EventTypes.StressAssessed));

        routine.Pause(Noon.AddSeconds(1), storeTook: TimeSpan.FromMilliseconds(1), fallsAreDelayed: true);

        Assert.Empty(routine.TakeDue(Noon.AddSeconds(1.05), othersWait: false));
        Assert.Single(routine.TakeDue(Noon.AddSeconds(1.05), othersWait: true));
    }

    [Fact]
    public void A_clock_that_is_set_back_does_not_hold_assessments_until_it_catches_up()
    {
        routine.Pause(Noon, storeTook: TimeSpan.FromMilliseconds(5), fallsAreDelayed: false);
        routine.Offer(StepOf("ada", EventTypes.StressAssessed));

        Assert.Single(routine.TakeDue(Noon.AddHours(-1), othersWait: false));
    }

    [Fact]
    public void States_go_fifty_at_a_time_and_one_that_changes_while_it_waits_goes_once()
    {
        List<BusMessage> sent = [];
        var states = new StatePublisher(sent.Add);
        for (var number = 0; number < 52; number++)
            states.Add(new BusMessage($"{number}", [1]));
        states.Add(new BusMessage("50", [2]));
        Assert.Equal(50, sent.Count);

        for (var settled = 0; settled < 10; settled++)
            states.Settled();

        Assert.Equal([("50", 2), ("51", 1)], sent[50..].Select(state => (state.Topic, (int)state.Payload[0])));
    }

    private static Commit StepOf(string resident, string type) =>
        new(resident, 0) { Events = [new Step("h", resident, Noon, 0).Emit(type, new About(resident), new { })] };
}
