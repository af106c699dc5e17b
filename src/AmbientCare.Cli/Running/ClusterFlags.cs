using System.CommandLine;
using AmbientCare.Actors.Clustering;

namespace AmbientCare.Cli.Running;

/// <summary>The flags that make <c>run</c> a node of a cluster.</summary>
internal sealed class ClusterFlags
{
    private readonly Option<string> self = new("--cluster")
    {
        HelpName = "HOST:PORT",
        Description = "Be a node of a cluster, which the others reach here. Needs --store and --broker.",
    };

    private readonly Option<string[]> seeds = new("--seed")
    {
        HelpName = "HOST:PORT",
        Description = "A node to join through. Name every node: repeat the flag, or separate them with commas.",
    };

    private readonly Option<string> listen = new("--cluster-listen")
    {
        HelpName = "HOST:PORT",
        Description = "Where to listen for other nodes, if --cluster is forwarded to another address.",
    };

    private readonly Option<string> tls = new("--cluster-tls")
    {
        HelpName = "DIR",
        Description = "A folder with ca.crt, tls.crt and tls.key, by which nodes know each other. Needed beyond loopback.",
    };

    public ClusterFlags(Command command)
    {
        foreach (var option in new Option[] { self, seeds, listen, tls })
            command.Options.Add(option);
    }

    /// <summary>Null for a platform that runs alone.</summary>
    public ClusterSettings? Read(ParseResult parsed, HostSettings host)
    {
        if (parsed.GetValue(self) is not { } given)
        {
            Option[] needCluster = [seeds, listen, tls];
            return needCluster.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray
                ? throw new InvalidDataException($"{stray.Name} is for a node of a cluster. Add --cluster HOST:PORT, this node's address.")
                : null;
        }

        RefuseWhatCannotBeShared(host);
        var address = NodeAddress.Parse(given, self.Name);
        List<NodeAddress> named =
        [
            .. (parsed.GetValue(seeds) ?? []).SelectMany(list => list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
                .Select(seed => NodeAddress.Parse(seed, seeds.Name)).Distinct(),
        ];
        var settings = new ClusterSettings(address, named.Count > 0 ? named : [address])
        {
            Listen = parsed.GetValue(listen) is { } elsewhere ? NodeAddress.Parse(elsewhere, listen.Name) : null,
            Tls = parsed.GetValue(tls) is { } folder ? ClusterTls.Load(folder) : null,
        };
        RefuseUnsafeAddresses(settings);
        return settings;
    }

    private static void RefuseWhatCannotBeShared(HostSettings host)
    {
        const string Store = "A cluster cannot use LiteDB: its files are on one node, so no other could take a home over. "
            + "Add --store postgres://HOST/DATABASE.";
        const string Broker = "A cluster cannot use the embedded broker: it would die with its node, and nothing would keep a call "
            + "while a home moves. Add --broker mqtt://HOST:PORT.";
        if (host.StoreUrl is null)
            throw new InvalidDataException(host.Broker is null ? $"{Store}\n{Broker}" : Store);
        if (host.Broker is null)
            throw new InvalidDataException(Broker);
    }

    private static void RefuseUnsafeAddresses(ClusterSettings settings)
    {
        List<NodeAddress> reached = [settings.Self, .. settings.Seeds];
        if (reached.Find(address => address.IsWildcard) is { } wildcard)
            throw new InvalidDataException($"No node can be reached at {wildcard}. Give its own address, and this to --cluster-listen.");
        if (settings.Tls is null && reached.Append(settings.Listen).FirstOrDefault(address => address?.IsLoopback == false) is { } exposed)
        {
            throw new InvalidDataException(
                $"{exposed} is beyond loopback, where nodes must prove who they are and encrypt health records. Add --cluster-tls DIR.");
        }
    }
}
