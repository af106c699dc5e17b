using System.Text.RegularExpressions;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>Three real nodes on Mosquitto and PostgreSQL, and a ward for each of their homes.</summary>
internal sealed class Trio : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();

    public Broker Broker { get; } = new();

    public Postgres Postgres { get; } = new();

    public List<Node> Nodes { get; } = [];

    public List<Ward> Wards { get; } = [];

    /// <summary>Starts the first node before the others, so that it is the oldest.</summary>
    /// <param name="network">If there is one, all that a node says or hears goes through it.</param>
    public async Task StartAsync(string[] homes, Network? network = null)
    {
        await Broker.StartAsync();
        var store = await Postgres.CreateDatabaseAsync();
        List<string> hosts = [Machine.NewHost(), Machine.NewHost(), Machine.NewHost()];
        string[] common = [.. homes.Select(home => Ward.WriteHomeFile(folder, home)), .. hosts.Select(host => $"--seed={host}:2551")];
        foreach (var host in hosts)
        {
            var ways = network is null ? ["--broker", Broker.Url, "--store", store] : Through(network, host, store);
            Nodes.Add(Node.Open(host, [.. common, "--cluster", $"{host}:2551", "--data", folder.PathOf(host), .. ways]));
        }

        Wards.AddRange(homes.Select(home => new Ward(Broker.Host, home)));
        await Nodes[0].StartAsync();
        await Task.WhenAll(Nodes.Skip(1).Select(node => node.StartAsync()));
    }

    /// <summary>The node that a home is on, by the last word of a <paramref name="witness"/>.</summary>
    public Node HolderOf(Ward ward, Node witness)
    {
        var host = witness.Process.Lines.Items.Select(line => Regex.Match(line, $@" {ward.Home} is on the node ([\d.]+):"))
            .Last(found => found.Success).Groups[1].Value;
        return Nodes.Single(node => node.Host == host);
    }

    /// <summary>Ends once the homes are evenly spread and every node serves each.</summary>
    public async Task SettleAsync()
    {
        bool IsSpread(Node witness) => Wards.DistinctBy(ward => HolderOf(ward, witness)).Count() == Wards.Count;
        await Machine.UntilAsync(() => Task.FromResult(Nodes.TrueForAll(IsSpread)), () => Said);
        foreach (var node in Nodes)
        {
            await node.AnswersAsync("/health/ready");
            await Task.WhenAll(Wards.Select(ward => node.OpenAlertsAsync(ward.Home)));
        }
    }

    public string Said => string.Join("\n\n", Nodes.Select(node => node.Said));

    public async ValueTask DisposeAsync()
    {
        foreach (var part in (IAsyncDisposable[])[.. Wards, .. Nodes, Broker, Postgres])
            await part.DisposeAsync();
        folder.Dispose();
    }

    private string[] Through(Network network, string host, string store)
    {
        network.Relay(host, 2551, $"{host}:2552");
        network.Relay(host, 1884, $"{Broker.Host}:1883");
        network.Relay(host, 5433, $"127.0.0.1:{Postgres.Port}");
        return
        [
            "--cluster-listen", $"{host}:2552", "--broker", $"mqtt://{host}:1884",
            "--store", store.Replace($"127.0.0.1:{Postgres.Port}", $"{host}:5433"),
        ];
    }
}
