using System.Globalization;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Resilience.Tests.OneMachine;

public sealed class KillsOnTheEmbeddedBrokerTests(ITestOutputHelper output) : KillSuite(output)
{
    [FactWith(Needs.Linux)]
    public Task Kills_under_traffic_lose_nothing_and_repeat_nothing_under_a_new_id() => KillOverAndOverAsync(broker: null);
}

public sealed class KillsThroughMosquittoTests(ITestOutputHelper output) : KillSuite(output)
{
    [FactWith(Needs.Linux | Needs.Mosquitto)]
    public async Task Kills_under_traffic_lose_nothing_and_repeat_nothing_under_a_new_id()
    {
        await using var broker = new Broker();
        await broker.StartAsync();
        await KillOverAndOverAsync(broker);
    }
}

/// <summary>SIGKILL at moments drawn from a seed. The variables KILLS and SEED ask for more of them, or others.</summary>
public abstract class KillSuite(ITestOutputHelper output)
{
    private static readonly int Kills = Setting("KILLS", 6);
    private static readonly int Seed = Setting("SEED", 1);

    private protected async Task KillOverAndOverAsync(Broker? broker)
    {
        using var folder = new ScratchFolder();
        string[] flags = broker is null ? [] : ["--broker", broker.Url];
        await using var node = Node.Open(Machine.NewHost(), [Ward.WriteHomeFile(folder), "--data", folder.PathOf("data"), .. flags]);
        await using var ward = new Ward(broker?.Host ?? node.Host);
        await node.StartAsync();
        await SendBeatsAsync(ward, minutesAgo: 20, minutes: 5);
        await ward.Events.WaitForAsync(IsScore);
        await ward.SendAsync("sensors/door/battery", 3);

        var (shift, dice) = (new Shift(ward, pace: TimeSpan.FromMilliseconds(20)), new Random(Seed));
        for (var kill = 1; kill <= Kills; kill++)
        {
            await MomentAsync(kill, node, shift, dice);
            await node.Process.KillAsync();
            await node.LaunchAsync();
        }

        await node.SaysAsync("Ready: ");
        await ward.Alerts.WaitForAsync(alert => alert is { Subject: "door", Notify: "manager" });
        output.WriteLine($"{Kills} kills from seed {Seed}. {await shift.AuditAsync(node, hearsEverything: broker is not null)}.");
        var climbed = (await node.ReadLogAsync(ward.Home)).Where(one => one is { Type: EventTypes.AlertEscalated, Subject: "door" });
        Assert.Equal(["nurse", "manager"], climbed.Select(one => one.DataAs<Alert>().Notify));

        // Two minutes of beats are too few to learn from, so a score shows that the baseline has lasted.
        var since = await SendBeatsAsync(ward, minutesAgo: 10, minutes: 2);
        await ward.Events.WaitForAsync(happened => IsScore(happened) && happened.Time > since);
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } given ? int.Parse(given, CultureInfo.InvariantCulture) : usual;

    private static bool IsScore(CloudEvent happened) => happened.Type == EventTypes.StressAssessed
        && happened.Data.TryGetProperty("score", out var score) && score.ValueKind == System.Text.Json.JsonValueKind.Number;

    /// <summary>Most kills fall in the thick of the traffic, some as a timer fires, and some while the last one is being mended.</summary>
    private static async Task MomentAsync(int kill, Node node, Shift shift, Random dice)
    {
        await node.AnswersAsync("/health/live");
        if (kill % 6 == 0)
            return;
        await node.SaysAsync("Ready: ");
        await (kill % 6 == 3 ? shift.AdvanceAsync(1, "timer") : shift.AdvanceAsync(dice.Next(1, 60)));
    }

    private static async Task<DateTimeOffset> SendBeatsAsync(Ward ward, int minutesAgo, int minutes)
    {
        var (start, dice) = (DateTimeOffset.UtcNow.AddMinutes(-minutesAgo), new Random(1));
        for (var (time, beat) = (start, 0); time < start.AddMinutes(minutes); beat += 10)
        {
            var values = Enumerable.Range(beat, 10).Select(i => Math.Round(850 + (35 * Math.Sin(i * 1.3)) + dice.Next(-10, 10))).ToList();
            await ward.SendAsync("sensors/strap/rr", new { time = time = time.AddMilliseconds(values.Sum()), values });
        }

        return start;
    }
}
