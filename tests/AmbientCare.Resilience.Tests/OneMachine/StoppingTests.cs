using System.Diagnostics;

namespace AmbientCare.Resilience.Tests.OneMachine;

/// <summary>A process that has not drained 10 s after SIGTERM is cut short with exit code 143, so 0 shows that it was in time.</summary>
public sealed class StoppingTests(ITestOutputHelper output) : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Linux)]
    public async Task Sigterm_drains_under_traffic_and_with_a_page_open()
    {
        await using var node = Node.Open(Machine.NewHost(), Ward.WriteHomeFile(folder), "--data", folder.PathOf("data"));
        await using var ward = new Ward(node.Host);
        await node.StartAsync();
        var shift = new Shift(ward, pace: TimeSpan.FromMilliseconds(20));
        await using var page = await node.Http.GetStreamAsync("/api/v1/homes/h/events/stream");
        await shift.AdvanceAsync(50);

        await TerminateAsync(node);
        await node.StartAsync();

        output.WriteLine(await shift.AuditAsync(node, hearsEverything: false));
    }

    [FactWith(Needs.Linux | Needs.Mosquitto)]
    public async Task Sigterm_does_not_wait_for_a_stalled_broker()
    {
        await using var broker = new Broker();
        await broker.StartAsync();
        await using var node =
            Node.Open(Machine.NewHost(), Ward.WriteHomeFile(folder), "--data", folder.PathOf("data"), "--broker", broker.Url);
        await node.StartAsync();
        await broker.Process.FreezeAsync();

        await TerminateAsync(node);
    }

    private async Task TerminateAsync(Node node)
    {
        var stopping = Stopwatch.StartNew();
        Assert.Equal(0, await node.Process.TerminateAsync());
        output.WriteLine($"It stopped in {stopping.Elapsed.TotalSeconds:0.0} s.");
    }
}
