using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Intake;

public sealed class SensorIntakeTests
{
    private static Decider Sensor(string id, Decider? before = null)
    {
        var store = new MemoryStore();
        return HomeDeciders.Of(Bench.Home, store, store.Load()).Single(plan => plan.Key == SensorIntake.KeyOf(id))
            .Restore(before is null ? null : SavedState.Of(before.Key, 0, before.Snapshot));
    }

    private static string Beat(int second, string more = "") => $$"""{"time": "{{Bench.At(second - 30)}}", "values": [1000]{{more}}}""";

    private static int[] SecondsPassedOn(Bench bench, Lane lane = Lane.Current) =>
        [.. bench.Handed.Cast<SensorReading>().Where(one => one.Lane == lane)
            .Select(one => (int)(one.Reading.End - Bench.Noon).TotalSeconds + 30)];

    [Fact]
    public void Repeated_and_shuffled_readings_come_out_once_each_and_in_order()
    {
        var bench = new Bench(Sensor("strap"));
        foreach (var second in new[] { 1, 2, 2, 5, 4, 4, 3, 6, 1 })
            bench.Receive("sensors/strap/rr", Beat(second));

        Assert.Equal([1, 2, 3, 4, 5, 6], SecondsPassedOn(bench));
        Assert.Empty(bench.Events);
    }

    [Fact]
    public void A_lost_reading_holds_up_the_stream_for_three_seconds_and_is_history_if_it_comes_later()
    {
        var bench = new Bench(Sensor("strap"));
        bench.Receive("sensors/strap/rr", Beat(1));
        bench.Receive("sensors/strap/rr", Beat(3));
        Assert.Equal([1], SecondsPassedOn(bench));

        bench.Wait(3);
        bench.Receive("sensors/strap/rr", Beat(2));

        Assert.Equal([1, 3], SecondsPassedOn(bench));
        Assert.Equal([2], SecondsPassedOn(bench, Lane.Overtaken));
    }

    [Fact]
    public void Two_equal_intervals_in_one_second_are_two_beats()
    {
        var bench = new Bench(Sensor("strap"));
        bench.Receive("sensors/strap/rr", """{"values": [480]}""");
        bench.Receive("sensors/strap/rr", """{"values": [480]}""");
        bench.Wait(30);
        bench.Receive("sensors/strap/rr", Beat(60, ", \"id\": \"a\""));
        bench.Receive("sensors/strap/rr", Beat(60, ", \"id\": \"b\""));
        bench.Receive("sensors/strap/rr", Beat(61, ", \"id\": \"b\""));
        bench.Wait(3);

        Assert.Equal(4, SecondsPassedOn(bench).Length);
    }

    [Fact]
    public void Bluetooth_packets_that_arrive_unevenly_make_one_unbroken_series()
    {
        var bench = new Bench(Sensor("ble"));
        foreach (var gap in new[] { 0.3, 1.4, 0.7, 1.1 })
        {
            bench.Wait(gap);
            bench.Receive("sensors/ble/ble-hr", [0x16, 60, 0, 4]);
        }

        var beats = bench.Handed.Cast<SensorReading>().Select(one => one.Reading).OfType<IntervalReading>().ToList();
        Assert.Equal(4, beats.Count);
        Assert.Equal(beats.SkipLast(1).Select(beat => beat.End), beats.Skip(1).Select(beat => beat.Start));
    }

    [Fact]
    public void A_flood_of_bad_readings_is_counted_in_full_but_reported_once_a_minute_and_the_stream_goes_on()
    {
        var bench = new Bench(Sensor("spot"));
        for (var i = 0; i < 500; i++)
            bench.Receive("sensors/spot/temperature", "hot");
        bench.Receive("sensors/spot/temperature", "99");
        bench.Receive("sensors/spot/temperature", "37");
        bench.Wait(300);

        Assert.Equal(
            [(RefusalCause.Malformed, 1, 1), (RefusalCause.Implausible, 1, 1), (RefusalCause.Malformed, 499, 500)],
            bench.Events.Select(refused => refused.DataAs<Refusal>()).Select(refusal => (refusal.Cause, refusal.Count, refusal.Total)));
        Assert.Single(bench.Handed);
    }

    [Theory]
    [InlineData("temprature", "37", "UnknownSignal", "Did you mean 'temperature'?")]
    [InlineData("location", "attic", "Implausible", "not a room")]
    [InlineData("temperature", """{"value": 37, "time": "2026-03-02T12:01:01Z"}""", "Future", "clock")]
    public void A_reading_that_does_not_fit_the_home_is_refused(string signal, string payload, string cause, string words)
    {
        var bench = new Bench(Sensor("spot"));
        bench.Receive($"sensors/spot/{signal}", payload);

        var refusal = Assert.Single(bench.Events).DataAs<Refusal>();
        Assert.Equal(cause, refusal.Cause.ToString());
        Assert.Contains(words, refusal.Reason);
        Assert.Empty(bench.Handed);
    }

    [Theory]
    [InlineData("true")]
    [InlineData("1")]
    [InlineData("""{"value": true, "time": "1970-01-01T00:00:05Z"}""")]
    [InlineData("""{"value": true, "time": "2099-01-01T00:00:00Z"}""")]
    [InlineData("""{"value": true, "time": "just now"}""")]
    public void A_call_counts_whatever_its_time(string payload)
    {
        var bench = new Bench(Sensor("button"));
        bench.Receive("sensors/button/call", payload);

        var call = Assert.Single(bench.Events);
        Assert.Equal((EventTypes.ResidentCalled, "ada", "room-1"), (call.Type, call.Subject, call.Room));
    }

    [Fact]
    public void A_button_that_floods_calls_a_hundred_times_a_second_and_the_rest_are_refused()
    {
        var bench = new Bench(Sensor("button"));
        for (var press = 0; press < 500; press++)
            bench.Receive("sensors/button/call", "true");

        Assert.Equal(100, bench.Of(EventTypes.ResidentCalled).Count());
        Assert.Equal("overload", Assert.Single(bench.Of(EventTypes.ReadingRefused)).Data.GetProperty("cause").GetString());

        bench.Wait(1);
        bench.Receive("sensors/button/call", "true");
        Assert.Equal(101, bench.Of(EventTypes.ResidentCalled).Count());
    }

    [Fact]
    public void After_a_restart_neither_a_redelivered_nor_a_retained_press_calls_again()
    {
        var press = $$"""{"value": true, "time": "{{Bench.At(0)}}"}""";
        var before = Sensor("button");
        new Bench(before).Receive("sensors/button/call", press);

        var after = new Bench(Sensor("button", before));
        after.Receive("sensors/button/call", press);
        after.Receive("sensors/button/call", "true", retained: true);
        Assert.Empty(after.Events);

        after.Receive("sensors/button/call", "true");
        Assert.Single(after.Of(EventTypes.ResidentCalled));
    }

    [Fact]
    public void A_press_that_was_never_committed_gets_the_same_id_when_it_is_redelivered()
    {
        var press = $$"""{"value": true, "time": "{{Bench.At(0)}}"}""";
        var (first, second) = (new Bench(Sensor("button")), new Bench(Sensor("button")));
        first.Receive("sensors/button/call", press);
        second.Wait(40);
        second.Receive("sensors/button/call", press);

        Assert.Equal(first.Events.Single().Id, second.Events.Single().Id);
    }

    [Fact]
    public void A_button_that_counts_its_ids_from_one_again_is_heard()
    {
        var bench = new Bench(Sensor("button"));
        bench.Receive("sensors/button/call", """{"id": 1, "value": true}""");
        bench.Receive("sensors/button/call", """{"id": 1, "value": true}""");
        bench.Wait(3600);
        bench.Receive("sensors/button/call", """{"id": 1, "value": true}""");

        Assert.Equal(2, bench.Events.DistinctBy(call => call.Id).Count());
    }

    [Fact]
    public void A_strap_whose_beats_go_on_while_its_motion_has_stopped_is_silent()
    {
        var bench = new Bench(Sensor("strap"));
        for (var second = 0; second < 90; second++)
        {
            bench.Receive("sensors/strap/rr", """{"values": [1000]}""");
            bench.Wait(1);
        }

        Assert.Equal([Signal.Acc], Assert.Single(bench.Events).DataAs<Silence>().Signals);
    }

    [Fact]
    public void A_battery_that_hovers_about_the_threshold_is_reported_once()
    {
        var bench = new Bench(Sensor("button"));
        foreach (var percent in new[] { "16", "15", "17", "14", "24", "90" })
            bench.Receive("sensors/button/battery", percent);

        Assert.Equal([EventTypes.SensorBatteryLow, EventTypes.SensorBatteryOk], bench.Events.Select(happened => happened.Type));
    }
}
