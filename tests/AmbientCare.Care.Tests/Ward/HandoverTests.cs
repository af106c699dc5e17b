using AmbientCare.Care.Log;
using AmbientCare.Care.Ward;
using AmbientCare.Contracts.Alerts;
using static AmbientCare.Contracts.EventTypes;

namespace AmbientCare.Care.Tests.Ward;

public sealed class HandoverTests
{
    private static readonly DateTimeOffset Began = Bench.Noon;

    private readonly List<LogEntry> log = [];

    [Fact]
    public void An_alert_is_answered_by_the_first_person_who_acts_and_never_by_clearing_itself()
    {
        Tell("quick", raised: 0, (0, AlertRaised, null), (20, AlertAcknowledged, null), (300, AlertResolved, AlertOutcome.Resolved));
        Tell("slow", raised: 600, (600, AlertRaised, null), (720, AlertEscalated, null), (800, AlertResolved, AlertOutcome.Resolved));
        Tell("again", raised: 900, (900, AlertRaised, null), (940, AlertShelved, null), (990, AlertAcknowledged, null));
        Tell("gone", raised: 1000, (1000, AlertRaised, null), (1001, AlertResolved, AlertOutcome.Cleared));
        Tell("waiting", raised: 2000, (2000, AlertRaised, null));

        var times = Assert.Single(Write().ResponseTimes);

        Assert.Equal(new ResponseTimes(Priority.Medium, 5, 1, 1, 1, new Waits(3, 40, 200), new Waits(2, 250, 300)), times);
    }

    [Fact]
    public void An_alert_from_the_shift_before_adds_to_the_load_but_not_to_the_response_times()
    {
        Tell("old", raised: -100, (-100, AlertRaised, null), (20, AlertEscalated, null), (30, AlertResolved, AlertOutcome.Resolved));

        var handover = Write();

        Assert.Empty(handover.ResponseTimes);
        Assert.Equal(1, handover.Load.Soundings);
    }

    [Fact]
    public void The_busiest_ten_minutes_may_straddle_two_hours()
    {
        foreach (var second in new[] { 0, 3500, 3590, 3610, 4099, 4100 })
            Tell($"at-{second}", second, (second, AlertRaised, null));

        var load = Write().Load;

        Assert.Equal((6, 0.5, 4), (load.Soundings, load.MeanPerTenMinutes, load.MostInTenMinutes));
        Assert.Equal([3, 3], load.Hours.Select(hour => hour.Soundings));
    }

    private void Tell(string id, int raised, params (int Second, string Type, AlertOutcome? Outcome)[] life)
    {
        foreach (var (second, type, outcome) in life)
        {
            var alert = new Alert
            {
                Id = id,
                Priority = Priority.Medium,
                Cause = "test",
                Subject = "ada",
                Message = "",
                Event = id,
                Rule = "test",
                Raised = Began.AddSeconds(raised),
                Notify = "carer",
                Outcome = outcome,
            };
            var step = new Step("test", "alerts", Began.AddSeconds(second), log.Count);
            log.Add(new(log.Count + 1, step.Emit(type, new About("ada", "ada"), alert)));
        }
    }

    private Handover Write()
    {
        var store = new MemoryStore();
        store.Load();
        store.Commit(new Batch(log, [], new LogMarks(log.Count, log.Count, log.Count)));
        return Handover.Of(new Glance(Bench.Home, Began.AddHours(2), _ => null, _ => null), store, TimeSpan.FromHours(2), default);
    }
}
