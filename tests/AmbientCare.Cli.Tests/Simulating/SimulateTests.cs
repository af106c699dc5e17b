using System.Text.Json;
using System.Xml.Linq;

namespace AmbientCare.Cli.Tests.Simulating;

public sealed class SimulateTests : IDisposable
{
    private static readonly string Home = Checkout.File("simulators", "scenarios", "home.yaml");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Separate_processes_write_the_same_trace()
    {
        var scenario = Write("day.yaml", """
            steps:
              - { at: 0s, staff: { acknowledge: 5s } }
              - { at: 0s, messages: late, rate: 0.2 }
              - { at: 30s, resident: ada, becomes: rising }
              - { at: 40s, platform: crash, after-writes: 3 }
              - { at: 50s, platform: start }
              - { at: 1m, resident: ada, becomes: unwell }
              - { at: 2m, broker: wiped }
              - { at: 4m, broker: up }
              - { at: 5m, resident: ada, becomes: fallen }
            """);
        string[] traces = [folder.PathOf("one.jsonl"), folder.PathOf("two.jsonl")];

        var results = await Task.WhenAll(traces.Select(trace => Tool.RunAsync("simulate", scenario, "--seed", "5", "--trace", trace)));

        Assert.All(results, result => Assert.Equal((0, true), (result.ExitCode, result.Output.Contains("seed 5"))));
        Assert.Equal(File.ReadAllBytes(traces[0]), File.ReadAllBytes(traces[1]));
        var lines = File.ReadAllLines(traces[0]);
        Assert.Equal("""{"at":0,"topic":"ambientcare/rowan-house/status","payload":"online"}""", lines[0]);
        var fall = JsonElement.Parse(lines.First(line => line.Contains("events/resident.fell/ada")));
        Assert.InRange(fall.GetProperty("at").GetDouble(), 300, 310);
        Assert.Equal("ada", fall.GetProperty("payload").GetProperty("subject").GetString());
    }

    [Fact]
    public async Task A_failed_expectation_is_exit_1_and_a_failure_in_the_junit_file()
    {
        var good = Write("good.yaml", "expect: [{ never: resident.fell }]");
        var bad = Write("bad.yaml", "expect: [{ never: resident.fell }, { event: resident.called }]");

        var result = await Tool.RunAsync("simulate", good, bad, "--junit", folder.PathOf("results.xml"));

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("1 of 2 scenarios passed.", result.Output);
        var failure = Assert.Single(XElement.Load(folder.PathOf("results.xml")).Descendants("failure"));
        Assert.Equal("line 3: { event: resident.called }", failure.Parent!.Attribute("name")!.Value);
        Assert.Equal(bad, failure.Parent.Attribute("classname")!.Value);
    }

    [Fact]
    public async Task A_mistake_in_any_file_is_exit_2_and_nothing_is_run()
    {
        var wrong = Write("wrong.yaml", "expect: [{ never: resident.fel }]");

        var result = await Tool.RunAsync("simulate", Write("good.yaml", ""), wrong);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Equal($"{wrong}:3:19: 'resident.fel' is not an event or an action. Did you mean 'resident.fell'?", result.Error.Trim());
    }

    [Fact]
    public async Task Emulated_residents_and_devices_work_with_the_live_platform_and_only_those_asked_for()
    {
        var scenario = Write("fever.yaml", """
            steps:
              - { at: 0s, staff: { acknowledge: 0s } }
              - { at: 1s, sensor: ada-spot, signal: temperature, send: 38.6 }
            """);
        await using var platform = await RunningPlatform.StartAsync(Home, folder.PathOf("data"));
        using var probe = await Probe.ConnectAsync(platform.MqttPort);
        var broker = $"mqtt://127.0.0.1:{platform.MqttPort}";

        await using var emulator = new RunningProcess(
            Tool.Command("emulate", Home, "--broker", broker, "--scenario", scenario, "--only", "ada,robot-1,staff"));

        Assert.Equal("deliver", (await probe.WaitForEventAsync("command.accepted")).Data.GetProperty("action").GetString());
        await probe.WaitForEventAsync("alert.acknowledged");
        await probe.Messages.WaitForAsync(heard => heard.Topic.EndsWith("ada-chest/acc", StringComparison.Ordinal));
        Assert.Equal(0, await emulator.TerminateAsync());
        Assert.EndsWith("/robot-1", (await probe.WaitForEventAsync("device.offline")).Topic);
        Assert.DoesNotContain(probe.Messages.Items, heard => heard.Topic.Contains("sensors/ben") || heard.Topic.Contains("/rail-1"));
    }

    private string Write(string name, string body) => folder.Write(name, $"home: '{Home}'\nduration: 6m\n{body}");
}
