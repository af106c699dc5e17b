using System.CommandLine;
using AmbientCare.Cli.Running;
using AmbientCare.Mqtt;

namespace AmbientCare.Cli;

internal sealed class BrokerFlag
{
    private readonly Option<string> url = new("--broker") { HelpName = "URL" };
    private readonly Option<string> authority = AccessFlags.File("--broker-ca", "Trust this authority for the broker, not the system's.");
    private readonly Option<string> certificate = AccessFlags.File("--broker-cert", "A PEM certificate to show the broker.");
    private readonly Option<string> key = AccessFlags.File("--broker-key", "Its PEM private key.");

    public BrokerFlag(Command command, bool required)
    {
        url.Required = required;
        url.Description = $"mqtt[s]://[USER:PASSWORD@]HOST:PORT of the broker{(required ? "" : ", in place of the embedded one")}.";
        foreach (var option in new[] { url, authority, certificate, key })
            command.Options.Add(option);
    }

    public BrokerAddress? Read(ParseResult parsed)
    {
        var address = parsed.GetValue(url) is { } given ? BrokerAddress.Parse(given) : null;
        var (authorityFile, own) = (parsed.GetValue(authority), AccessFlags.ReadPair(parsed, certificate, key));
        return authorityFile is null && own is null ? address
            : address is { Tls: true } ? address with { Trust = new BrokerTrust(authorityFile, own) }
            : throw new InvalidDataException("--broker-ca and --broker-cert are for a --broker that starts with mqtts://.");
    }
}
