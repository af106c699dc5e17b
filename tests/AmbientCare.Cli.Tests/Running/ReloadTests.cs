namespace AmbientCare.Cli.Tests.Running;

public sealed class ReloadTests : IDisposable
{
    private const string Home = """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1 }]
        sensors:
          - { id: button, resident: ada, signals: [call] }

        """;

    private const string Cord = "  - { id: cord, room: room-1, signals: [call], protocol: zigbee2mqtt, name: cord }\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Equipment_added_to_the_file_is_heard_on_the_embedded_broker_with_no_restart() => AddACordAsync(broker: null);

    [FactWith(Needs.Mosquitto)]
    public async Task Equipment_added_to_the_file_is_heard_through_Mosquitto_with_no_restart()
    {
        await using var broker = await Mosquitto.StartAsync();
        await AddACordAsync(broker);
    }

    [Theory]
    [InlineData("room: room-1 }]", "room: room-9 }]", "h.yaml:3:")]
    [InlineData("home: h", "home: elsewhere", "cannot be renamed")]
    [InlineData("home: h", "home: h\nwebhooks: [{ id: pager, url-env: NOT_SET_ANYWHERE }]", "NOT_SET_ANYWHERE")]
    public async Task A_bad_file_is_refused_and_staff_are_told_while_the_old_one_goes_on_answering_calls(
        string good, string bad, string explanation)
    {
        await using var platform = await RunningPlatform.StartAsync(folder.Write("h.yaml", Home), folder.PathOf("data"));
        using var probe = await Probe.ConnectAsync(platform.MqttPort);

        folder.Write("h.yaml", Home.Replace(good, bad));
        await platform.Process.Lines.WaitForAsync(line => line.Contains(explanation));
        Assert.Contains("the old one stays", (await probe.WaitForEventAsync("alert.raised")).Text);
        await probe.PublishAsync("ambientcare/h/sensors/button/call", "true");
        Assert.Equal("resident.called", (await probe.WaitForEventAsync("alert.raised", count: 2)).Data.GetProperty("cause").GetString());

        folder.Write("h.yaml", Home);
        Assert.Equal("platform.fault", (await probe.WaitForEventAsync("alert.resolved")).Data.GetProperty("cause").GetString());
    }

    private async Task AddACordAsync(Mosquitto? broker)
    {
        await using var platform = await RunningPlatform.StartAsync(
            folder.Write("h.yaml", Home), folder.PathOf("data"), broker is null ? [] : ["--broker", broker.Url]);
        using var probe = await Probe.ConnectAsync(broker?.Port ?? platform.MqttPort);
        await probe.PublishAsync("zigbee2mqtt/cord", """{"battery": 3}""", retain: true);

        folder.Write("h.yaml", Home + Cord);
        await probe.WaitForEventAsync("sensor.battery-low");
        await probe.PublishAsync("zigbee2mqtt/cord", """{"action": "single"}""");

        Assert.Equal("room-1", (await probe.WaitForEventAsync("resident.called")).Json.GetProperty("subject").GetString());
        Assert.DoesNotContain(probe.Messages.Items, heard => heard is { Topic: "ambientcare/h/status", Text: "offline" });
    }
}
