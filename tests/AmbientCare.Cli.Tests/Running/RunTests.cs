using System.Net;
using System.Net.Sockets;
using MQTTnet.Formatter;

namespace AmbientCare.Cli.Tests.Running;

public sealed class RunTests : IDisposable
{
    private const string Home = """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ada, room: room-1 }]
        sensors: [{ id: button, resident: ada, signals: [call] }]
        """;

    private readonly ScratchFolder folder = new();

    public RunTests() => folder.Write("h.yaml", Home);

    private string HomeFile => folder.PathOf("h.yaml");

    private string Data => folder.PathOf("data");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_acknowledged_call_outlives_a_kill_and_staff_can_then_resolve_it()
    {
        await using (var first = await RunningPlatform.StartAsync(HomeFile, Data))
        {
            using var button = await Probe.ConnectAsync(first.MqttPort, MqttProtocolVersion.V311);
            await button.PublishAsync("ambientcare/h/sensors/button/call", "true");
            await button.WaitForEventAsync("resident.called");
            await first.Process.KillAsync();
        }

        await using var second = await RunningPlatform.StartAsync(HomeFile, Data);
        using var staff = await Probe.ConnectAsync(second.MqttPort);
        var open =
            await staff.Messages.WaitForAsync(heard => heard.Topic == "ambientcare/h/alerts" && heard.Text.Contains("resident.called"));
        var alert = Assert.Single(open.Json.GetProperty("items").EnumerateArray());
        await staff.PublishAsync(
            $"ambientcare/h/staff/alerts/{alert.GetProperty("alert")}/resolve", """{"by": "kim", "note": "Wanted water."}""");

        var resolved = await staff.Messages.WaitForAsync(heard => heard.IsEvent("alert.resolved"));
        Assert.Equal(
            ("application/cloudevents+json", "Wanted water."), (resolved.ContentType, resolved.Data.GetProperty("note").GetString()));
    }

    [FactWith(Needs.Mosquitto)]
    public async Task A_call_pressed_while_the_platform_is_stopped_waits_at_the_broker_and_alerts_once()
    {
        await using var broker = await Mosquitto.StartAsync();
        using var probe = await Probe.ConnectAsync(broker.Port);
        await using (var first = await RunningPlatform.StartAsync(HomeFile, Data, "--broker", broker.Url))
        {
            using var http = new HttpClient();
            Assert.Equal(HttpStatusCode.OK, (await http.GetAsync($"{first.HttpAddress}/health/ready")).StatusCode);
            Assert.Equal(0, await first.Process.TerminateAsync());
        }

        await probe.Messages.WaitForAsync(heard => heard is { Topic: "ambientcare/h/status", Text: "offline" });
        await probe.PublishAsync("ambientcare/h/sensors/button/call", "true", retain: true);
        await using var second = await RunningPlatform.StartAsync(HomeFile, Data, "--broker", broker.Url);

        // The sensor's messages are taken in order, so once this one is answered the retained copy has been seen too.
        await probe.PublishAsync("ambientcare/h/sensors/button/battery", "3");
        await probe.WaitForEventAsync("sensor.battery-low");
        Assert.Single(probe.Messages.Items, heard => heard.IsEvent("resident.called"));
        var alert = await probe.Messages.WaitForAsync(heard => heard.IsEvent("alert.raised") && heard.Text.Contains("answer-a-call"));
        Assert.Equal("high", alert.Data.GetProperty("priority").GetString());
    }

    [FactWith(Needs.Mosquitto)]
    public async Task A_broker_that_forbids_the_platform_to_publish_is_not_passed_over_in_silence()
    {
        await using var broker = await Mosquitto.StartAsync();
        await broker.RestartAsync("topic read #\ntopic write ambientcare/h/status\n");
        await using var platform = await RunningPlatform.StartAsync(HomeFile, Data, "--broker", broker.Url);

        Assert.Contains("ambientcare/h/", await platform.Process.Lines.WaitForAsync(line => line.Contains("forbids publishing")));
    }

    [Fact]
    public async Task A_locked_data_folder_is_one_line()
    {
        await using var running = await RunningPlatform.StartAsync(HomeFile, Data);

        AssertRefused("is locked", await Tool.RunAsync("run", HomeFile, "--data", Data, "--mqtt-port=0", "--http-port=0"));
    }

    [Theory]
    [InlineData("--mqtt-port", "--http-port=0", "MQTT")]
    [InlineData("--http-port", "--mqtt-port=0", "HTTP")]
    public async Task A_port_in_use_is_one_line(string flag, string other, string name)
    {
        using var holder = new TcpListener(IPAddress.Loopback, 0);
        holder.Start();
        var port = ((IPEndPoint)holder.LocalEndpoint).Port;

        AssertRefused(
            $"{name} port {port} is already in use", await Tool.RunAsync("run", HomeFile, "--data", Data, flag, $"{port}", other));
    }

    [Fact]
    public async Task Open_is_refused_beyond_loopback_also_when_it_comes_from_the_environment()
    {
        var command = Tool.Command("run", HomeFile, "--data", Data);
        (command.Environment["AMBIENTCARE_OPEN"], command.Environment["AMBIENTCARE_LISTEN"]) = ("1", "0.0.0.0");

        AssertRefused("--open lets in anyone", await Tool.RunAsync(command));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    public async Task A_bad_home_file_is_exit_2_with_the_line_and_the_fix(string command)
    {
        var path = folder.Write("bad.yaml", Home.Replace("signals", "signal"));

        AssertRefused($"{path}:4:40: unknown key 'signal'. Did you mean 'signals'?", await Tool.RunAsync(command, path));
    }

    [Fact]
    public async Task Check_says_what_each_resident_is_and_is_not_covered_for()
    {
        var result = await Tool.RunAsync("check", HomeFile);

        Assert.Equal(0, result.ExitCode);
        Assert.Matches(@"\n  covered +calls +button\n", result.Output);
        Assert.Matches(@"\n  NOT covered +falls +no accelerometer", result.Output);
    }

    [Fact]
    public async Task Replay_says_when_it_cannot_reach_the_broker()
    {
        var beats = folder.Write("rr.txt", string.Concat(Enumerable.Repeat("812\n790\n", 20)));
        var url = $"mqtt://127.0.0.1:{Mosquitto.FreePort()}";

        var result = await Tool.RunAsync("replay", beats, "--home", "h", "--sensor", "s", "--broker", url);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains($"Cannot reach the broker at {url}", result.Error);
    }

    private static void AssertRefused(string words, ToolResult result)
    {
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(words, Assert.Single(result.Error.TrimEnd().Split('\n')));
    }
}
