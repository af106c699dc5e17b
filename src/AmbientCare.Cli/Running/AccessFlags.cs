using System.CommandLine;
using System.Net;
using AmbientCare.Access.Tls;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Cli.Running;

/// <summary>Who a live platform lets in, and how. When it is <paramref name="Open"/>, nobody is asked to sign in.</summary>
internal sealed record AccessSettings(bool Open, ServerTls? HttpTls, ServerTls? MqttTls, IReadOnlyList<string> Hosts);

internal sealed class AccessFlags
{
    private readonly Option<bool> open = new("--open") { Description = "Ask nobody to sign in. Only on loopback." };
    private readonly Option<string> certificate = File("--tls-cert", "A PEM certificate, with its chain. HTTP and MQTT then use TLS.");
    private readonly Option<string> key = File("--tls-key", "Its PEM private key.");
    private readonly Option<string> httpClients =
        File("--http-client-ca", "HTTP clients must also show a certificate from this authority.");
    private readonly Option<string> mqttClients =
        File("--mqtt-client-ca", "MQTT clients must also show a certificate from this authority.");
    private readonly Option<bool> plaintext = new("--allow-plaintext") { Description = "Listen beyond loopback without TLS." };
    private readonly Option<string[]> hosts = new("--host")
    {
        HelpName = "NAME",
        Description = "A name by which browsers reach it, besides localhost and those in its certificate.",
    };

    public AccessFlags(Command command)
    {
        foreach (var option in new Option[] { open, certificate, key, httpClients, mqttClients, plaintext, hosts })
            command.Options.Add(option);
    }

    public static Option<string> File(string name, string description) => new(name) { HelpName = "FILE", Description = description };

    /// <summary>A certificate and its key, or neither.</summary>
    public static (string Certificate, string Key)? ReadPair(ParseResult parsed, Option<string> certificate, Option<string> key) =>
        (parsed.GetValue(certificate), parsed.GetValue(key)) switch
        {
            (null, null) => null,
            ({ } certificateFile, { } keyFile) => (certificateFile, keyFile),
            _ => throw new InvalidDataException($"{certificate.Name} and {key.Name} go together. Give both."),
        };

    public AccessSettings Read(ParseResult parsed, IPAddress listen)
    {
        var (pair, isLocal) = (ReadPair(parsed, certificate, key), IPAddress.IsLoopback(listen));
        if (!isLocal && parsed.GetValue(open))
            throw new InvalidDataException($"--open lets in anyone who can connect, so it is refused on {listen}. Listen on loopback.");
        if (!isLocal && pair is null && !parsed.GetValue(plaintext))
        {
            throw new InvalidDataException(
                $"On {listen}, passwords and health data would cross the network unencrypted. Give --tls-cert and --tls-key, "
                + "or --allow-plaintext if something else encrypts it.");
        }

        var names = parsed.GetValue(hosts).SplitAtCommas();
        if (names.Find(name => Uri.CheckHostName(name) == UriHostNameType.Unknown) is { } bad)
        {
            throw new InvalidDataException(
                $"--host takes a name such as care.example.org, with no scheme or port, not {Spelling.Quote(bad)}.");
        }

        ServerTls? Tls(Option<string> clients) =>
            pair is var (certificateFile, keyFile) ? new ServerTls(certificateFile, keyFile, parsed.GetValue(clients))
            : parsed.GetValue(clients) is null ? null
            : throw new InvalidDataException($"{clients.Name} needs TLS. Give --tls-cert and --tls-key too.");
        return new AccessSettings(parsed.GetValue(open), Tls(httpClients), Tls(mqttClients), names);
    }
}
