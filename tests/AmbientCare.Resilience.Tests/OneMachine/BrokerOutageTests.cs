using System.Diagnostics;
using System.Net;
using AmbientCare.Cli.Tests.Equipment;

namespace AmbientCare.Resilience.Tests.OneMachine;

public sealed class BrokerOutageTests(ITestOutputHelper output)
{
    [FactWith(Needs.Linux | Needs.Mosquitto)]
    public async Task A_broker_that_is_late_restarts_and_stalls_loses_nothing_and_staff_are_told_meanwhile()
    {
        using var folder = new ScratchFolder();
        using var phone = new HttpReceiver();
        await using var broker = new Broker();
        var home = Ward.WriteHomeFile(folder, more: $"webhooks: [{{ id: phone, url: \"{phone.Url}\" }}]");
        await using var node = Node.Open(Machine.NewHost(), home, "--data", folder.PathOf("data"), "--broker", broker.Url);
        await using var ward = new Ward(broker.Host);
        Task StaffAreToldAsync(int times) => phone.Requests.WaitForAsync(
            post => post.Body.Contains("alert.raised") && post.Body.Contains("no sensor or call button can be heard"), times);

        await node.LaunchAsync();
        await StaffAreToldAsync(times: 1);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await node.StatusOfAsync("/health/ready"));
        await broker.StartAsync();
        await node.AnswersAsync("/health/ready");
        var shift = new Shift(ward, pace: TimeSpan.FromMilliseconds(500));

        await shift.AdvanceAsync(20);
        await broker.Process.TerminateAsync();
        await broker.StartAsync();
        await shift.AdvanceAsync(1, "timer");

        await ward.SendAsync("sensors/door/battery", 3);
        await ward.AlertAsync("door");
        await broker.Process.FreezeAsync();
        var stalled = Stopwatch.StartNew();
        await StaffAreToldAsync(times: 2);
        output.WriteLine($"Staff were told of the stall after {stalled.Elapsed.TotalSeconds:0.0} s.");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await node.StatusOfAsync("/health/ready"));
        await broker.Process.ThawAsync();

        // The alert climbed the chain during the stall, so this is owed.
        await ward.Events.WaitForAsync(happened => happened is { Type: EventTypes.AlertEscalated, Subject: "door" }, count: 2);
        await shift.AdvanceAsync(20);
        output.WriteLine(await shift.AuditAsync(node, hearsEverything: false));
        Assert.DoesNotContain(await node.OpenAlertsAsync(ward.Home), alert => alert.Cause == EventTypes.PlatformFault);
        Assert.Equal("online", ward.Statuses.Items[^1]);
    }
}
