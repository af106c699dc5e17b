using System.CommandLine;
using System.Net;
using AmbientCare.Actors.Clustering;
using AmbientCare.Mqtt;

namespace AmbientCare.Cli.Running;

/// <summary>Where a live platform listens and keeps its data. With a <paramref name="Broker"/> it embeds none.</summary>
internal sealed record HostSettings(
    string DataFolder, IPEndPoint Http, IPEndPoint Mqtt, AccessSettings Access, BrokerAddress? Broker = null)
{
    /// <summary>A PostgreSQL URL, which may hold a password. With one, no home is kept in the data folder.</summary>
    public string? StoreUrl { get; init; }

    public ClusterSettings? Cluster { get; init; }
}

/// <summary>The flags that <c>run</c> and <c>demo</c> share.</summary>
internal sealed class HostFlags
{
    private readonly Option<string> data = new("--data") { HelpName = "DIR" };
    private readonly Option<int> httpPort = Port("--http-port", 8080, "The HTTP port; 0 takes a free one.");
    private readonly Option<int> mqttPort = Port("--mqtt-port", 1883, "The embedded broker's port; 0 takes a free one.");
    private readonly Option<string> listen = new("--listen")
    {
        HelpName = "ADDRESS",
        Description = "The address to listen on. Beyond loopback, it takes TLS or --allow-plaintext.",
        DefaultValueFactory = _ => "127.0.0.1",
    };

    private readonly AccessFlags access;

    public HostFlags(Command command, string defaultData)
    {
        data.Description = $"The folder for the log and the state. [default: {defaultData}]";
        foreach (var option in new Option[] { data, httpPort, mqttPort, listen })
            command.Options.Add(option);
        access = new AccessFlags(command);
    }

    public HostSettings Read(ParseResult parsed, string defaultFolder)
    {
        var text = parsed.GetValue(listen)!;
        if (!IPAddress.TryParse(text == "localhost" ? "127.0.0.1" : text, out var address))
            throw new InvalidDataException($"--listen takes an IP address, such as 127.0.0.1, not '{text}'.");
        var folder = parsed.GetValue(data) is { Length: > 0 } given ? given : defaultFolder;
        return new HostSettings(
            folder, new(address, parsed.GetValue(httpPort)), new(address, parsed.GetValue(mqttPort)), access.Read(parsed, address));
    }

    private static Option<int> Port(string name, int usual, string description) => new(name)
    {
        HelpName = "N",
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = given =>
        {
            if (!ushort.TryParse(given.Tokens[^1].Value, out var port))
                given.AddError($"{name} takes a port from 0 to 65535, not '{given.Tokens[^1].Value}'.");
            return port;
        },
    };
}
