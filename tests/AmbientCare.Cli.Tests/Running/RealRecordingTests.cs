using System.Diagnostics;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using Xunit.Abstractions;

namespace AmbientCare.Cli.Tests.Running;

/// <summary>Real people's recordings, replayed through Mosquitto into the real process, and watched with <c>mosquitto_sub</c>.</summary>
public sealed class RealRecordingTests(ITestOutputHelper output) : IAsyncLifetime, IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Stack<IAsyncDisposable> running = [];
    private Mosquitto broker = null!;
    private RunningProcess subscriber = null!;

    private IEnumerable<CloudEvent> Events => subscriber.Lines.Items.Where(line => line.Contains("/events/")).Select(Payload<CloudEvent>);

    public async Task InitializeAsync() => running.Push(broker = await Mosquitto.StartAsync());

    public async Task DisposeAsync()
    {
        while (running.TryPop(out var process))
            await process.DisposeAsync();
    }

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Mosquitto | Needs.Recordings)]
    public async Task Doing_sums_raises_most_peoples_score_and_the_room_follows_where_it_goes_high()
    {
        var people = Directory.GetFiles(Checkout.Recording("arithmetic"), "*_rest.edf").Select(path => Path.GetFileName(path)[..3]).Order()
            .ToList();
        await StartPlatformAsync(people, "ecg");

        await Parallel.ForEachAsync(
            people, async (person, _) => await ReplayAsync(person, "ecg", "arithmetic", $"{person}_rest.edf", $"{person}_task.edf"));
        var rose = new List<string>();
        foreach (var person in people)
        {
            // The task is the last minute, so it fills the last assessment's minute and none of the one two before it.
            var scores = (await AssessmentsAsync(person)).Select(assessed => assessed.Data.GetProperty("score").ToString()).ToList();
            if (double.TryParse(scores[^3], out var resting) && double.TryParse(scores[^1], out var working) && working > resting)
                rose.Add(person);
        }

        var high = Events.Where(happened => happened.Type == EventTypes.StressHigh && !happened.Backlog).ToList();
        foreach (var episode in high)
        {
            var dimming = await CommandAsync($"{episode.Subject}-light");
            var easing = await CommandAsync($"{episode.Subject}-gestures");
            Assert.Equal((episode.Id, "calm-the-room", 30), (dimming.Cause, dimming.Rule, dimming.Args["brightness"].GetInt32()));
            Assert.Equal((episode.Id, "ease"), (easing.Cause, easing.Action));
        }

        output.WriteLine($"The score rose for {rose.Count} of {people.Count} people, and the room was calmed for {high.Count}.");
        Assert.Equal(33, people.Count);
        Assert.InRange(rose.Count, 27, 33);
        Assert.NotEmpty(high);
    }

    [FactWith(Needs.Mosquitto | Needs.Recordings)]
    public async Task A_real_finger_pulse_gives_chaos_assessments()
    {
        await StartPlatformAsync(["m00"], "ppg");
        await ReplayAsync("m00", "ppg", "fingertip", "m00_0back.edf");

        var chaos = (await AssessmentsAsync("m00"))[^1].Data.GetProperty("methods").GetProperty("ppgChaos");

        Assert.InRange(chaos.GetProperty("dr").GetDouble(), 0.001, 0.2);
        Assert.InRange(chaos.GetProperty("hf").GetDouble(), 0.01, 1);
        Assert.InRange(chaos.GetProperty("score").GetDouble(), 0, 100);
    }

    private static T Payload<T>(string line) => Wire.Decode<T>(System.Text.Encoding.UTF8.GetBytes(line[line.IndexOf(' ')..]));

    private async Task StartPlatformAsync(List<string> people, string signal)
    {
        string Each(Func<string, string> item) => $"[{string.Join(", ", people.Select(item))}]";
        var home = folder.Write("h.yaml", $$"""
            home: h
            night: "{{DateTime.UtcNow.AddHours(6):HH:mm}}-{{DateTime.UtcNow.AddHours(12):HH:mm}}"
            stress: { learning-time: 60s }
            rooms: {{Each(id => $"{{ id: {id}-room }}")}}
            residents: {{Each(id => $"{{ id: {id}, room: {id}-room }}")}}
            sensors: {{Each(id => $"{{ id: {id}-sensor, resident: {id}, signals: [{signal}], silent-after: never }}")}}
            devices: {{Each(id => $"{{ id: {id}-light, kind: light, room: {id}-room }}, {{ id: {id}-gestures, kind: gesture-interface, room: {id}-room }}")}}
            """);
        running.Push(await RunningPlatform.StartAsync(home, folder.PathOf("data"), "--broker", broker.Url));
        string[] topics = ["-t", "ambientcare/h/status", "-t", "ambientcare/h/events/#", "-t", "ambientcare/h/devices/+/commands"];
        running.Push(subscriber =
            new RunningProcess(new ProcessStartInfo("mosquitto_sub", ["-h", "127.0.0.1", "-p", $"{broker.Port}", "-v", .. topics])));
        await subscriber.Lines.WaitForAsync(line => line == "ambientcare/h/status online");
    }

    private async Task ReplayAsync(string person, string signal, string set, params string[] files)
    {
        string[] flags = ["--home", "h", "--sensor", $"{person}-sensor", "--signal", signal, "--broker", broker.Url, "--speed", "1000"];
        var result = await Tool.RunAsync(["replay", .. files.Select(file => Checkout.Recording(set, file)), .. flags]);
        Assert.True(result.ExitCode == 0, result.Error);
    }

    /// <summary>Waits for the recording's last assessment: the first comes after a minute, then one each 30 s.</summary>
    private async Task<List<CloudEvent>> AssessmentsAsync(string person)
    {
        var seconds = Directory.GetFiles(Checkout.Recording(), $"{person}_*.edf", SearchOption.AllDirectories)
            .Where(path => !path.EndsWith("3back.edf", StringComparison.Ordinal)).Sum(path => Recordings.Recording.Open(path).Seconds);
        var expected = (int)(seconds / 30) - 1;
        await subscriber.Lines.WaitForAsync(
            line => line.StartsWith($"ambientcare/h/events/stress.assessed/{person} ", StringComparison.Ordinal), expected);
        return [.. Events.Where(happened => happened.Type == EventTypes.StressAssessed && happened.Subject == person)];
    }

    private async Task<DeviceCommand> CommandAsync(string device) => Payload<DeviceCommand>(
        await subscriber.Lines.WaitForAsync(
            line => line.StartsWith($"ambientcare/h/devices/{device}/commands ", StringComparison.Ordinal)));
}
