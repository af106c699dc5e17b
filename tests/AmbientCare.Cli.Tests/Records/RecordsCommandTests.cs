using System.Text;

namespace AmbientCare.Cli.Tests.Records;

public sealed class RecordsCommandTests : IDisposable
{
    private const string Leaver = "zebedee";
    private const string Topics = "ambientcare/h";

    private const string Home = """
        home: h
        home-assistant: true
        rooms: [{ id: room-1 }]
        residents:
          - { id: ada, room: room-1 }
          - { id: zebedee, room: room-1 }
        sensors:
          - { id: ada-button, resident: ada, signals: [call] }
          - { id: zebedee-spot, resident: zebedee, signals: [call, temperature] }
        """;

    private readonly ScratchFolder folder = new();
    private readonly string homeFile;

    public RecordsCommandTests() => homeFile = folder.Write("home.yaml", Home);

    /// <summary>Too long a path for a socket.</summary>
    private string Data => folder.PathOf(new string('d', 110));

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_running_platform_is_backed_up_and_a_resident_exported_and_erased_while_every_other_call_is_taken()
    {
        await using var platform = await RunningPlatform.StartAsync(homeFile, Data);
        using var probe = await Probe.ConnectAsync(platform.MqttPort);
        await GiveTheLeaverAHistoryAsync(probe);

        await SucceedsAsync("backup", folder.PathOf("backup.gz"), "--data", Data);
        Assert.Contains(",temperature,38.6,Cel,", await SucceedsAsync("export", homeFile, Leaver, "--data", Data));
        RemoveTheLeaver();
        await EraseUnderCallsAsync(probe, "--data", Data);

        await AssertNothingRetainedAsync(platform.MqttPort);
        Assert.Equal(0, await platform.Process.TerminateAsync());
        Assert.DoesNotContain(
            Directory.GetFiles(Data), path => File.ReadAllBytes(path).AsSpan().IndexOf(Encoding.UTF8.GetBytes(Leaver)) >= 0);
        await SucceedsAsync("restore", folder.PathOf("backup.gz"), "--data", folder.PathOf("restored"));
        Assert.Contains("8310-5", await SucceedsAsync("export", homeFile, Leaver, "--format", "fhir", "--data", folder.PathOf("restored")));
    }

    [FactWith(Needs.Postgres | Needs.Mosquitto)]
    public async Task On_PostgreSQL_an_erasure_restarts_the_home_and_clears_the_broker_though_they_left_while_it_was_stopped()
    {
        await using var postgres = await Postgres.StartAsync();
        await using var broker = await Mosquitto.StartAsync();
        string[] flags = ["--store", postgres.Url, "--broker", broker.Url];
        using var probe = await Probe.ConnectAsync(broker.Port);
        await using (await RunningPlatform.StartAsync(homeFile, Data, flags))
            await GiveTheLeaverAHistoryAsync(probe);
        RemoveTheLeaver();

        await using var platform = await RunningPlatform.StartAsync(homeFile, Data, flags);
        await EraseUnderCallsAsync(probe, flags);

        await AssertNothingRetainedAsync(broker.Port);
        Assert.Contains("holds nothing about", (await Tool.RunAsync("export", homeFile, Leaver, "--store", postgres.Url)).Error);
    }

    [Fact]
    public async Task Erasing_needs_confirming()
    {
        RemoveTheLeaver();
        var result = await Tool.RunAsync("erase", homeFile, Leaver, "--data", Data);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("--confirm", result.Error);
    }

    private static async Task<string> SucceedsAsync(params string[] arguments)
    {
        var result = await Tool.RunAsync(arguments);
        Assert.True(result.ExitCode == 0, result.Error);
        return result.Output;
    }

    private static async Task GiveTheLeaverAHistoryAsync(Probe probe)
    {
        await probe.PublishAsync($"{Topics}/sensors/zebedee-spot/temperature", "38.6");
        await probe.PublishAsync($"{Topics}/sensors/zebedee-spot/call", "true");
        await probe.WaitForEventAsync("condition.assessed");
        await probe.Messages.WaitForAsync(heard => heard.Topic == $"{Topics}/alerts" && heard.Text.Contains(Leaver));
    }

    private static async Task AssertNothingRetainedAsync(int port)
    {
        using var latecomer = await Probe.ConnectAsync(port);
        await latecomer.PublishAsync("after-the-retained", "");
        await latecomer.Messages.WaitForAsync(heard => heard.Topic == "after-the-retained");

        Assert.Contains(
            latecomer.Messages.Items, heard => heard is { Retained: true, Topic: "homeassistant/device/ambientcare_h_ada/config" });
        Assert.DoesNotContain(latecomer.Messages.Items, heard => $"{heard.Topic} {heard.Text}".Contains(Leaver));
    }

    private void RemoveTheLeaver() => folder.Write("home.yaml", string.Join('\n', Home.Split('\n').Where(line => !line.Contains(Leaver))));

    /// <summary>Presses a button over and over from the moment that the home stops, and expects an event for each press.</summary>
    private async Task EraseUnderCallsAsync(Probe probe, params string[] flags)
    {
        static bool IsOffline(Heard heard) => heard is { Topic: $"{Topics}/status", Text: "offline" };
        var stopping = probe.Messages.WaitForAsync(IsOffline, probe.Messages.Items.Count(IsOffline) + 1);
        var erasing = SucceedsAsync(["erase", homeFile, Leaver, "--confirm", .. flags]);
        await Task.WhenAny(stopping, erasing);
        var now = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());
        foreach (var time in Enumerable.Range(0, 20).Select(press => now.AddMilliseconds(press)))
        {
            await probe.PublishAsync($"{Topics}/sensors/ada-button/call", $$"""{"time": "{{time:O}}", "value": true}""");
            await probe.Messages.WaitForAsync(
                heard => heard.IsEvent("resident.called") && heard.Json.GetProperty("time").GetDateTimeOffset() == time);
        }

        Assert.Contains($"Erased {Leaver}", await erasing);
    }
}
