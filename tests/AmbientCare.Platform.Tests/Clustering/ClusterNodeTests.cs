using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Clustering;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Platform.Tests.Actors;

namespace AmbientCare.Platform.Tests.Clustering;

/// <summary>Nodes in one process, on real sockets.</summary>
public sealed class ClusterNodeTests
{
    private readonly NodeAddress seed = new("127.0.0.1", Mosquitto.FreePort());

    [Fact]
    public async Task A_page_of_megabytes_crosses_between_nodes_and_a_home_goes_only_to_a_node_that_has_its_file()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var (store, step) = (new MemoryStore(), new Step("old", "test", DateTimeOffset.UtcNow, 0));
        var log = Enumerable.Range(1, 1000).Select(i => new LogEntry(i, step.Emit("test", new About("old"), new string('x', 4000))));
        store.Commit(new Batch([.. log], [], new LogMarks(1000, 1000, 1000)));
        await using var first = new ClusterNode(new(seed, [seed]), [Host("old", store)]);
        await first.WaitUntilReadyAsync(patience.Token);

        HostedHome[] homes = [Host("old", store.AnotherHolder()), Host("new", new MemoryStore())];
        await using var second = new ClusterNode(new(seed with { Port = Mosquitto.FreePort() }, [seed]), homes);
        await second.WaitUntilReadyAsync(patience.Token);
        var page = await second.Lines[0].AskAsync(new ReadLog(new LogQuery { Limit = 1000 }, Wait: true), patience.Token);

        Assert.Equal(1000, page.Entries.Count(entry => entry.Event.Data.GetString()!.Length == 4000));
        Assert.Equal([false, true], homes.Select(home => home.Run is not null));
    }

    [Fact]
    public async Task A_second_node_on_one_port_is_refused()
    {
        await using var first = new ClusterNode(new(seed, [seed]), []);

        Assert.Contains("Cannot listen for other nodes", Assert.Throws<IOException>(() => new ClusterNode(new(seed, [seed]), [])).Message);
    }

    private static HostedHome Host(string id, MemoryStore store)
    {
        var home = HomeFile.Parse($$"""{ home: {{id}}, rooms: [{ id: hall }], residents: [{ id: ada, room: hall }] }""", $"{id}.yaml");
        var bus = new RecordingBus();
        return new HostedHome(home, new HomePorts(bus, store, bus, TimeProvider.System));
    }
}
