using System.Diagnostics;
using System.Net;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Resilience.Tests.Cluster;

public sealed class FailoverTests(ITestOutputHelper output) : IAsyncLifetime, IAsyncDisposable
{
    private readonly Trio trio = new();

    public Task InitializeAsync() => trio.StartAsync(["ash", "elm", "oak"]);

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    public ValueTask DisposeAsync()
    {
        output.WriteLine(trio.Said);
        return trio.DisposeAsync();
    }

    [FactWith(Needs.Linux | Needs.Mosquitto | Needs.Postgres)]
    public async Task Killing_the_oldest_node_or_another_and_then_restarting_each_in_turn_loses_nothing()
    {
        await trio.SettleAsync();
        await KillAsync(trio.Nodes[0], "the oldest node");
        await KillAsync(trio.Nodes[0], "the youngest node");

        var shifts = trio.Wards.ConvertAll(ward => new Shift(ward, Shift.Calm));
        foreach (var node in Enumerable.Reverse(trio.Nodes))
            await RestartAsync(node);

        foreach (var (shift, node) in shifts.Zip(trio.Nodes))
            output.WriteLine(await shift.AuditAsync(node, hearsEverything: true));
        Assert.All(trio.Wards, ward => Assert.Equal("online", ward.Statuses.Items[^1]));
    }

    private async Task KillAsync(Node victim, string who)
    {
        var witness = trio.Nodes.First(node => node != victim);
        var ward = trio.Wards.Single(ward => trio.HolderOf(ward, witness) == victim);
        var (open, job, timed) = await LeaveThingsOpenAsync(ward);

        await victim.Process.KillAsync();
        var away = Stopwatch.StartNew();
        List<string> callers = [await ward.PullCordAsync()];
        await witness.AnswersAsync($"/api/v1/homes/{ward.Home}/alerts", HttpStatusCode.ServiceUnavailable);
        Assert.Equal(HttpStatusCode.OK, await witness.StatusOfAsync("/health/ready"));
        callers.Add(await ward.PullCordAsync());

        var alerts = await witness.OpenAlertsAsync(ward.Home);
        var answered = away.Elapsed;
        await Task.WhenAll(callers.Select(room => ward.AlertAsync(room)));
        output.WriteLine($"FAILOVER from {who}: the API answered after {answered.TotalSeconds:0.0} s, "
            + $"and the waiting calls had alerted after {away.Elapsed.TotalSeconds:0.0} s.");

        Assert.Contains(alerts, alert => alert.Id == open.Id && alert.Status == AlertStatus.Acknowledged);
        await ward.Alerts.WaitForAsync(alert => alert.Id == timed.Id && alert.Notify == "manager");
        ward.RobotReply = "done";
        await ward.ReplyAsync(job, "done");
        await ward.NewsOfAsync(job, EventTypes.CommandDone);
        Assert.Single(ward.Commands.Items.Where(one => one.Action == job.Action && one.Cause == job.Cause).DistinctBy(one => one.Id));
        await victim.StartAsync();
        await trio.SettleAsync();
    }

    /// <summary>An acknowledged alert, a robot on its way, and an alert whose time to escalate is about to come.</summary>
    private static async Task<(Alert Open, DeviceCommand Job, Alert Timed)> LeaveThingsOpenAsync(Ward ward)
    {
        var open = await ward.AlertAsync(await ward.PullCordAsync());
        await ward.SendAsync($"staff/alerts/{open.Id}/acknowledge", new { by = "kim" });
        await ward.AlertAsync(open.Subject, status: AlertStatus.Acknowledged);
        var job = await ward.SendForRobotAsync(reply: "accepted");
        await ward.NewsOfAsync(job, EventTypes.CommandAccepted);
        await ward.SendAsync($"sensors/{open.Subject}-cord/battery", 3);
        return (open, job, await ward.AlertAsync($"{open.Subject}-cord"));
    }

    private async Task RestartAsync(Node node)
    {
        var witness = trio.Nodes.First(other => other != node);
        var ward = trio.Wards.Single(ward => trio.HolderOf(ward, witness) == node);
        var returns = ward.Statuses.Items.Count(status => status == "online");
        var leaving = Stopwatch.StartNew();
        var stopping = node.Process.TerminateAsync();
        await ward.Statuses.WaitForAsync(status => status == "online", returns + 1);
        var moved = leaving.Elapsed;
        Assert.Equal(0, await stopping);
        output.WriteLine($"SIGTERM: its home ran elsewhere after {moved.TotalSeconds:0.0} s, "
            + $"and it ended after {leaving.Elapsed.TotalSeconds:0.0} s.");
        await node.StartAsync();
        await trio.SettleAsync();
    }
}
