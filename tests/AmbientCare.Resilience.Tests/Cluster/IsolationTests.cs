using System.Diagnostics;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Resilience.Tests.Cluster;

public sealed class IsolationTests(ITestOutputHelper output) : IAsyncLifetime, IAsyncDisposable
{
    private readonly Trio trio = new();
    private readonly Network network = new();

    private Ward Ward => trio.Wards[0];

    public Task InitializeAsync() => trio.StartAsync(["h"], network);

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    public ValueTask DisposeAsync()
    {
        output.WriteLine(trio.Said);
        network.Dispose();
        return trio.DisposeAsync();
    }

    [FactWith(Needs.Linux | Needs.Mosquitto | Needs.Postgres)]
    public async Task A_node_that_was_frozen_or_cut_off_cannot_write_or_command_and_the_store_may_go_away()
    {
        await IsolateAsync("cut off", node => Task.Run(() => network.CutOff(node.Host)), _ => Task.Run(network.Heal));
        await IsolateAsync("frozen", node => node.Process.FreezeAsync(), node => node.Process.ThawAsync());

        var shift = new Shift(Ward, Shift.Calm);
        await shift.AdvanceAsync(1, "timer");
        await trio.Postgres.StopAsync();
        await Ward.Alerts.WaitForAsync(alert => alert.Cause == EventTypes.PlatformFault);
        var uncommitted = await Ward.AlertAsync(await Ward.PullCordAsync());
        foreach (var node in trio.Nodes)
            Assert.Contains(await node.OpenAlertsAsync(Ward.Home), alert => alert.Id == uncommitted.Id);
        await trio.Postgres.RestartAsync();
        await Ward.EventAsync(EventTypes.PlatformRecovered);

        // Whatever a stale node had published would be missing from the log, and whatever it had written would be there twice.
        output.WriteLine(await shift.AuditAsync(trio.Nodes[0], hearsEverything: true));
    }

    /// <summary>The holder is left with a command to repeat and an alert to escalate, both overdue by the time it is back.</summary>
    private async Task IsolateAsync(string how, Func<Node, Task> isolate, Func<Node, Task> restore)
    {
        await trio.SettleAsync();
        var stale = trio.HolderOf(Ward, trio.Nodes[0]);
        var job = await Ward.SendForRobotAsync(reply: null);
        var sensor = $"{await Ward.PullCordAsync()}-cord";
        await Ward.SendAsync($"sensors/{sensor}/battery", 3);
        await Ward.AlertAsync(sensor);

        await isolate(stale);
        var away = Stopwatch.StartNew();
        await Ward.AlertAsync(await Ward.PullCordAsync());
        output.WriteLine($"FAILOVER from a node that was {how}: a waiting call alerted after {away.Elapsed.TotalSeconds:0.0} s.");
        Ward.RobotReply = "done";
        await Ward.ReplyAsync(job, "done");
        await Ward.Alerts.WaitForAsync(alert => alert.Subject == sensor && alert.Notify == "manager");
        await Ward.NewsOfAsync(job, EventTypes.CommandDone);
        (int Sent, int Statuses, int Connections) Tally() => (
            Ward.Commands.Items.Count(command => command.Id == job.Id), Ward.Statuses.Items.Count,
            trio.Broker.Process.Lines.Items.Count(line => line.Contains(" as ambientcare-h", StringComparison.Ordinal)));
        var (before, joined) = (Tally(), stale.Process.Lines.Items.Count(line => line.Contains($"{stale.Host}:2551 is in the cluster")));

        await restore(stale);
        away.Restart();
        await stale.SaysAsync($"{stale.Host}:2551 is in the cluster", joined + 1);
        await trio.SettleAsync();
        output.WriteLine($"It had rejoined {away.Elapsed.TotalSeconds:0.0} s after it was back.");

        await Ward.AlertAsync(await Ward.PullCordAsync());
        Assert.Equal(before, Tally());
        Assert.Equal("online", Ward.Statuses.Items[^1]);
        var climbed = (await stale.ReadLogAsync(Ward.Home)).Where(one => one.Type == EventTypes.AlertEscalated && one.Subject == sensor);
        Assert.Equal(["nurse", "manager"], climbed.Select(one => one.DataAs<Alert>().Notify));
    }
}
