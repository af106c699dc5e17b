using AmbientCare.Care.Devices;

namespace AmbientCare.Care.Tests.Equipment;

public class ZigbeeDeviceTests
{
    private const string Topic = "zigbee2mqtt/first floor/one";

    [Theory]
    [InlineData(30, """{"state":"ON","brightness":76,"color_temp":370,"transition":1}""")]
    [InlineData(100, """{"state":"ON","brightness":254,"color_temp":370,"transition":1}""")]
    [InlineData(0.1, """{"state":"ON","brightness":1,"color_temp":370,"transition":1}""")]
    [InlineData(0, """{"state":"OFF","transition":1}""")]
    public void A_light_is_set_in_its_own_units_and_confirms_by_its_state(double brightness, string expected)
    {
        var light = Device("light");
        light.Command("c", "set", new { brightness, kelvin = 2700 });
        Assert.Equal(expected, light.SentOn($"{Topic}/set").Single().GetRawText());

        light.Receive(Topic, expected);
        Assert.Equal(CommandOutcome.Done, light.EndOf("c")?.Outcome);
    }

    [Theory]
    [InlineData("""{"state":"OFF","brightness":76}""", false)]
    [InlineData("""{"state":"ON","brightness":200}""", false)]
    [InlineData("""{"linkquality":40}""", false)]
    [InlineData("""{"state":"ON","brightness":76}""", true)]
    public void Another_state_or_a_retained_one_confirms_nothing(string state, bool retained)
    {
        var light = Device("light");
        light.Command("c", "set", new { brightness = 30 });
        light.Receive(Topic, state, retained);
        light.Pass(60);
        Assert.Equal(CommandOutcome.Expired, light.EndOf("c")?.Outcome);
    }

    [Fact]
    public void A_lamp_that_cannot_reach_the_colour_is_taken_at_its_second_word()
    {
        const string Nearest = """{"state":"ON","brightness":38,"color_temp":370}""";
        var light = Device("light");
        light.Command("c", "set", new { brightness = 15, kelvin = 2200 });
        light.Receive(Topic, Nearest);
        Assert.Null(light.EndOf("c"));

        light.Pass(2);
        light.Receive(Topic, Nearest);
        Assert.Equal(CommandOutcome.Done, light.EndOf("c")?.Outcome);
        Assert.Equal((15, 2700), (light.State().Brightness, light.State().Kelvin));
    }

    [Fact]
    public void A_thermostat_gets_both_keys_until_it_has_shown_its_own()
    {
        var valve = Device("climate");
        valve.Command("a", "set", new { celsius = 21.4 });
        valve.Receive(Topic, """{"current_heating_setpoint":21.5,"local_temperature":19}""");
        valve.Restart();
        valve.Command("b", "set", new { celsius = 19 });

        Assert.Equal(
            ["""{"occupied_heating_setpoint":21.5,"current_heating_setpoint":21.5}""", """{"current_heating_setpoint":19}"""],
            valve.SentOn($"{Topic}/set").Select(set => set.GetRawText()));
        Assert.Equal((CommandOutcome.Done, 21.5), (valve.EndOf("a")?.Outcome, valve.State().Celsius));
    }

    [Theory]
    [InlineData($"{Topic}/availability", """{"state":"offline"}""", """{"state":"online"}""")]
    [InlineData("zigbee2mqtt/bridge/state", "offline", "online")]
    public void It_is_offline_while_it_or_its_bridge_is(string topic, string offline, string online)
    {
        var light = Device("light");
        light.Receive(topic, offline, retained: true);
        light.Reconnect();
        light.Pass(60);
        Assert.False(light.State().Online);
        light.Receive(topic, online);
        Assert.True(light.State().Online);
    }

    private static Bench Device(string kind) =>
        new(
            $"{RobotBench.Rooms}devices: [{{ id: d, kind: {kind}, room: store, protocol: zigbee2mqtt, name: first floor/one }}]",
            "device:d");
}
