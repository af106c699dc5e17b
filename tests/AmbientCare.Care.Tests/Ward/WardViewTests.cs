using System.Collections.Immutable;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Medicine;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Ward;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Ward;

public sealed class WardViewTests
{
    private static readonly DateTimeOffset Now = Bench.Noon;

    private static readonly Home Large = HomeFile.Parse(
        $"""
        home: large
        rooms: [{string.Join(", ", Enumerable.Range(0, 300).Select(i => $"{{ id: room-{i}, position: [{5 * i}, 0] }}"))}]
        residents: [{string.Join(", ", Enumerable.Range(0, 300).Select(i => $"{{ id: r{i}, name: Person {i}, room: room-{i} }}"))}]
        sensors: []
        """,
        "large.yaml");

    [Fact]
    public void Pages_hold_everyone_once_with_those_who_need_attention_first_and_those_away_last()
    {
        Dictionary<string, object> states = new()
        {
            ["resident:r7"] = new ResidentState { Presence = new(Presence.Hospital) },
            ["resident:r150"] = new ResidentState { Stressed = true },
            ["resident:r299"] = new ResidentState { Mobility = new() { Down = true } },
        };
        var glance = new Glance(Large, Now, states.GetValueOrDefault, _ => null);

        List<string> ids = [];
        string? next = null;
        do
        {
            var page = ResidentTile.List(glance, new Paging(next is null ? null : Cursor.Parse(next), Limit: 100), attentionFirst: true);
            ids.AddRange(page.Items.Select(tile => tile.Id));
            next = page.Next;
        }
        while (next is not null);

        Assert.Equal(("r299", "r150", "r7", 300, 300), (ids[0], ids[1], ids[^1], ids.Count, ids.Distinct().Count()));
    }

    [Fact]
    public void A_large_floor_plan_is_cut_to_the_rooms_around_one()
    {
        var plan = FloorPlan.Around(new Glance(Large, Now, _ => null, _ => null), "room-299");

        Assert.Equal((FloorPlan.MostRooms, 300, 5 * 252), (plan.Rooms.Count, plan.TotalRooms, plan.Rooms.Min(room => room.X)));
        Assert.Equal(["Person 299"], plan.Rooms[^1].Names);
    }

    [Theory]
    [InlineData(29, false)]
    [InlineData(31, true)]
    public void A_quiet_stream_is_stale_well_before_it_counts_as_silent_even_while_another_sensor_speaks(int quietSeconds, bool stale)
    {
        var glance = new Glance(Bench.Home, Now, _ => null, key => key == "sensor:strap" ? Now.AddSeconds(-quietSeconds) : Now);

        Assert.Equal(stale ? ["strap"] : [], ResidentChart.Find(glance, "ada")!.Resident.StaleSensors);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(31, false)]
    public void Shedding_shows_until_half_a_minute_after_it_stops(int secondsLater, bool shown)
    {
        var strays = new StrayMessages(Bench.Home, null);
        strays.Take(new ReadingsShed(500, "strap", "acc"), new Step("test", strays.Key, Now, 0));
        var glance = new Glance(Bench.Home, Now.AddSeconds(secondsLater), key => key == strays.Key ? strays.Snapshot : null, _ => null);

        Assert.Equal(shown, HomeOverview.Of(glance, written: 0).Shedding);
    }

    [Theory]
    [InlineData(new[] { 7 }, null)]
    [InlineData(new[] { 2 }, 4)]
    [InlineData(new[] { 21, 7, 14 }, 3)]
    [InlineData(new[] { 25, 7, 14 }, null)]
    public void The_next_dose_waits_for_the_interval_and_for_the_daily_maximum(int[] hoursAgo, int? hoursToWait)
    {
        var listed = new Prescription("pill", "fever", TimeSpan.FromHours(6), MaxPerDay: 3, Approval.Nurse);

        var line = MedicineLine.Of(listed, hoursAgo.Select(ago => new Dose("ada", "pill", Now.AddHours(-ago), DoseSource.Hand)), Now);

        Assert.Equal(hoursToWait, (line.NotBefore - Now)?.TotalHours);
    }

    [Fact]
    public void A_trend_keeps_peaks_skips_abstentions_and_counts_a_repeated_sign_once()
    {
        CloudEvent At(int minute, string type, object data) =>
            new Step("test", "ada", Now.AddMinutes(minute), 0).Emit(type, new("ada"), data);
        CloudEvent Scored(int minute, double? score) =>
            At(minute, EventTypes.StressAssessed, new StressAssessment { Score = score, Reason = "" });
        CloudEvent Assessed(int minute, int measured, double celsius) => At(minute, EventTypes.ConditionAssessed, ConditionAssessment.Of(
            Bench.Home.Residents[0],
            new Dictionary<Signal, Observation> { [Signal.Temperature] = new("spot", celsius, Now.AddMinutes(measured), false) },
            ImmutableDictionary<Signal, UsualValue>.Empty,
            stressed: false));

        var trends = Trends.Of(
            [Scored(1, 20), Scored(2, 95), Scored(3, null), Scored(3, 20), Assessed(1, 1, 36), Assessed(2, 1, 36), Assessed(3, 3, 38)],
            Now.AddHours(1),
            TimeSpan.FromDays(1));

        Assert.Equal(new TrendPoint(Now.AddMinutes(2), 45, 20, 95), Assert.Single(trends.Series["stress"]));
        Assert.Equal(37, Assert.Single(trends.Series["temperature"]).Mean);
    }

    [Fact]
    public void The_overview_gives_the_reason_for_a_fault_without_the_log()
    {
        var platform = new PlatformWatch(Bench.Home, null);
        platform.Take(new PartStatus(PlatformFault.Store, "the disk is full"), new Step("test", platform.Key, Now, 0));
        var glance = new Glance(Bench.Home, Now, key => key == platform.Key ? platform.Snapshot : null, _ => null);

        var fault = Assert.Single(HomeOverview.Of(glance, written: 0).Faults);

        Assert.Equal(PlatformFault.Store, fault.Part);
        Assert.Equal("the disk is full", fault.Reason);
    }
}
