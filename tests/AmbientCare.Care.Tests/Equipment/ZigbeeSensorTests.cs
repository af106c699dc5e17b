using AmbientCare.Care.Intake;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Equipment;

public class ZigbeeSensorTests
{
    private const string Topic = "zigbee2mqtt/s";
    private const string Press = """{"action":"single","linkquality":90}""";

    private readonly Bench button = Sensor("call");

    private int Calls => button.Told(EventTypes.ResidentCalled).Count();

    [Theory]
    [InlineData(Press, 2)]
    [InlineData("""{"action":"emergency"}""", 2)]
    [InlineData("""{"action":"","click":"single"}""", 2)]
    [InlineData("""{"action":"single","last_seen":"yesterday","battery":"low"}""", 2)]
    [InlineData("""{"action":"single","last_seen":"2026-03-02T13:00:00+01:00"}""", 1)]
    [InlineData("""{"action":"single","last_seen":1772460000000}""", 1)]
    [InlineData("""{"action":"","battery":90}""", 0)]
    [InlineData("""{"action":null}""", 0)]
    public void The_same_message_twice_is_two_calls_unless_its_time_shows_a_repeat(string payload, int calls)
    {
        button.Receive(Topic, payload);
        button.Receive(Topic, payload);
        Assert.Equal(calls, Calls);
    }

    [Fact]
    public void A_retained_press_does_not_call_again_after_a_restart()
    {
        button.Receive(Topic, Press);
        button.Restart(downSeconds: 60);
        button.Receive(Topic, Press, retained: true);
        Assert.Equal(1, Calls);
    }

    [Fact]
    public void A_press_retained_before_the_platform_ever_listened_never_calls()
    {
        button.Receive(Topic, Press, retained: true);
        button.Restart(downSeconds: 60);
        button.Receive(Topic, Press, retained: true);
        Assert.Equal(0, Calls);
    }

    [Fact]
    public void A_press_retained_while_the_platform_was_down_calls_once()
    {
        for (var restarts = 0; restarts < 2; restarts++)
        {
            button.Restart(downSeconds: 60);
            button.Receive(Topic, Press, retained: true);
        }

        Assert.Equal(1, Calls);
    }

    [Fact]
    public void Letting_go_is_a_call_only_if_the_press_was_lost()
    {
        button.Receive(Topic, """{"action":"hold"}""");
        button.Receive(Topic, """{"action":"release"}""");
        Assert.Equal(1, Calls);
        button.Receive(Topic, """{"action":"release"}""");
        Assert.Equal(2, Calls);
    }

    [Fact]
    public void A_remote_can_be_limited_to_some_of_its_actions()
    {
        var remote = Sensor("call", ", actions: [on]");
        remote.Receive(Topic, """{"action":"off"}""");
        remote.Receive(Topic, """{"action":"on"}""");
        Assert.Single(remote.Told(EventTypes.ResidentCalled));
    }

    [Fact]
    public void What_cannot_be_read_from_a_button_is_refused_as_a_call()
    {
        button.Receive(Topic, """{"action":"sin""");
        Assert.Equal("call", button.Told(EventTypes.ReadingRefused).Single().DataAs<Refusal>().Signal);
    }

    [Theory]
    [InlineData("door", "contact", false, EventTypes.DoorOpened, EventTypes.DoorClosed)]
    [InlineData("contact", "contact", false, EventTypes.DoorOpened, EventTypes.DoorClosed)]
    [InlineData("occupancy", "occupancy", true, EventTypes.RoomOccupied, EventTypes.RoomVacant)]
    [InlineData("call", "battery_low", true, EventTypes.SensorBatteryLow, EventTypes.SensorBatteryOk)]
    public void Only_a_change_is_news(string signal, string key, bool first, string starts, string ends)
    {
        var sensor = Sensor(signal);
        foreach (var value in new[] { !first, first, first, !first })
            sensor.Receive(Topic, $$"""{"{{key}}":{{(value ? "true" : "false")}}}""");
        Assert.Equal([starts, ends], sensor.Events.Select(happened => happened.Type));
    }

    [Fact]
    public void A_mat_that_closes_a_contact_is_an_occupied_bed()
    {
        var mat = Sensor("bed");
        mat.Receive(Topic, """{"contact":true}""");
        Assert.Equal(new FlagReading(Signal.Bed, mat.Now, true), ((SensorReading)mat.Handovers.Single().Handover).Reading);
    }

    [Fact]
    public void It_is_silent_while_its_bridge_is_down_even_across_a_restart()
    {
        button.Receive("zigbee2mqtt/bridge/state", """{"state":"offline"}""");
        button.Restart();
        button.Receive($"{Topic}/availability", "online", retained: true);
        Assert.Equal("Zigbee2MQTT is offline", button.Events.Single().DataAs<Silence>().Reason);

        button.Receive("zigbee2mqtt/bridge/state", """{"state":"online"}""", retained: true);
        Assert.Equal(EventTypes.SensorBack, button.Events[^1].Type);
    }

    [Fact]
    public void A_press_calls_whatever_availability_says()
    {
        button.Receive($"{Topic}/availability", "offline");
        button.Receive(Topic, Press);
        Assert.Equal(
            [EventTypes.SensorSilent, EventTypes.ResidentCalled, EventTypes.SensorBack], button.Events.Select(happened => happened.Type));
    }

    [Fact]
    public void It_is_silent_after_26_hours_however_available_it_is_said_to_be()
    {
        button.Pass(25 * 3600);
        button.Receive($"{Topic}/availability", "online");
        button.Receive(Topic, """{"battery":90}""", retained: true);
        Assert.Empty(button.Events);
        button.Pass(3600);
        Assert.Single(button.Told(EventTypes.SensorSilent));
    }

    private static Bench Sensor(string signal, string keys = "") => new(
        $$"""
        {{RobotBench.Rooms}}residents: [{ id: ada, room: room-1 }]
        sensors: [{ id: s, room: room-1, signals: [{{signal}}], protocol: zigbee2mqtt, name: s{{keys}} }]
        """,
        "sensor:s");
}
