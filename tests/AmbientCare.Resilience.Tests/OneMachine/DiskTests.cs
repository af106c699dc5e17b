using System.Diagnostics;
using System.Text.RegularExpressions;
using AmbientCare.Cli.Tests.Equipment;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Resilience.Tests.OneMachine;

public sealed class DiskTests(ITestOutputHelper output) : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Linux)]
    public async Task A_call_is_written_and_synced_between_its_arrival_and_its_acknowledgement()
    {
        var (host, trace) = (Machine.NewHost(), folder.PathOf("trace"));
        var run = Tool.Command("run", Ward.WriteHomeFile(folder), "--open", "--listen", host, "--data", folder.PathOf("data"));
        string[] flags = ["-f", "--seccomp-bpf", "-y", "-s8192", "-o", trace, "-e", "trace=%network,pwrite64,fsync,fdatasync"];
        await using var node = new Node(host, new ProcessStartInfo("strace", [.. flags, run.FileName, .. run.ArgumentList]));
        await using var ward = new Ward(host);
        await node.StartAsync();

        var rooms = new List<string>();
        for (var call = 0; call < 5; call++)
        {
            rooms.Add(await ward.PullCordAsync());
            await ward.AlertAsync(rooms[^1]);
        }

        var lines = await File.ReadAllLinesAsync(trace);
        foreach (var room in rooms)
        {
            int Next(int after, string pattern) => Array.FindIndex(lines, after, line => Regex.IsMatch(line, pattern));
            var arrived = Next(0, $"recv.*/{room}-cord/call");
            var written = Next(arrived, $@"pwrite64\(\d+<[^>]*/data/.*resident\.called\W+subject\W+{room}");
            var syncing = Next(written, @"sync\(\d+<[^>]*/data/");
            // A call that another thread interrupts is printed in two halves, and only the second has its result.
            var synced = Next(syncing, @"sync(\(| resumed>).* = 0$");
            var acknowledged = Next(arrived, @"send\w+\(\d+<[^>]*>, ""@\\[234]");
            foreach (var line in new[] { arrived, written, synced, acknowledged })
                output.WriteLine(string.Concat(lines[line].Take(120)));
            Assert.InRange(synced, written, acknowledged);
        }
    }

    [FactWith(Needs.Linux)]
    public async Task On_a_full_disk_calls_still_reach_staff_even_after_a_restart_and_are_stored_once_there_is_room()
    {
        await using var disk = await SmallDisk.MountAsync(folder);
        using var phone = new HttpReceiver();
        var home = Ward.WriteHomeFile(folder, more: $"webhooks: [{{ id: phone, url: \"{phone.Url}\" }}]");
        await using var node = Node.Open(Machine.NewHost(), home, "--data", Path.Combine(disk.Root, "data"));
        await using var ward = new Ward(node.Host);
        await node.StartAsync();
        var before = await ward.AlertAsync(await ward.PullCordAsync());

        disk.Fill();
        var call = ward.PullCordAsync();
        var during = await ward.AlertAsync("place-2");
        await phone.Requests.WaitForAsync(post => post.Body.Contains(during.Id, StringComparison.Ordinal));
        var fault = await ward.Alerts.WaitForAsync(alert => alert.Cause == EventTypes.PlatformFault);
        Assert.Contains("No space left", fault.Message);
        await node.SaysAsync("nothing can be saved");
        Assert.Contains(await node.OpenAlertsAsync(ward.Home), alert => alert.Id == during.Id);

        await node.Process.KillAsync();
        await node.StartAsync();
        var next = ward.PullCordAsync();
        var afterRestart = await ward.AlertAsync("place-3");
        await node.SaysAsync("nothing can be saved");
        Assert.False(call.IsCompleted || next.IsCompleted, "A call that was not stored was acknowledged.");

        disk.Empty();
        await Task.WhenAll(call, next, ward.EventAsync(EventTypes.PlatformRecovered));
        await node.Process.KillAsync();
        await node.StartAsync();
        var raised = (await node.ReadLogAsync(ward.Home)).Where(one => one.Type == EventTypes.AlertRaised && one.Subject != ward.Home);
        Assert.Equal(new[] { before.Id, during.Id, afterRestart.Id }.Order(), raised.Select(one => one.DataAs<Alert>().Id).Order());
    }

    [FactWith(Needs.Linux | Needs.Mosquitto)]
    public async Task More_unstored_readings_than_a_broker_will_leave_unacknowledged_do_not_hold_back_a_call()
    {
        await using var disk = await SmallDisk.MountAsync(folder);
        await using var broker = new Broker();
        await broker.StartAsync();
        await using var node =
            Node.Open(Machine.NewHost(), Ward.WriteHomeFile(folder), "--data", Path.Combine(disk.Root, "data"), "--broker", broker.Url);
        await using var ward = new Ward(broker.Host);
        await node.StartAsync();
        disk.Fill();
        await ward.AlertAsync(await ward.PullCordAsync());
        await node.SaysAsync("nothing can be saved");

        foreach (var burst in Enumerable.Range(0, 11_000).Chunk(500))
            await Task.WhenAll(burst.Select(_ => ward.SendAsync("sensors/door/battery", 80)));

        Assert.Equal(Priority.High, (await ward.AlertAsync(await ward.PullCordAsync())).Priority);
    }

    /// <summary>A tmpfs of 4 MB. It is mounted in a namespace of its own, which needs no root and goes with the test.</summary>
    private sealed class SmallDisk(RunningProcess holder, string mountPoint) : IAsyncDisposable
    {
        public string Root => $"/proc/{holder.Id}/root{mountPoint}";

        private string Ballast => Path.Combine(Root, "ballast");

        public static async Task<SmallDisk> MountAsync(ScratchFolder folder)
        {
            var mountPoint = Directory.CreateDirectory(folder.PathOf("disk")).FullName;
            var script = "mount -t tmpfs -o size=4m none \"$0\" && echo mounted && exec sleep 900";
            var holder = new RunningProcess(new ProcessStartInfo("unshare", ["-rm", "sh", "-c", script, mountPoint]));
            await holder.Lines.WaitForAsync(line => line == "mounted");
            return new SmallDisk(holder, mountPoint);
        }

        public void Fill() => Assert.Throws<IOException>(() =>
        {
            using var ballast = new FileStream(Ballast, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
            ballast.Write(new byte[5 << 20]);
        });

        public void Empty() => File.Delete(Ballast);

        public ValueTask DisposeAsync() => holder.DisposeAsync();
    }
}
