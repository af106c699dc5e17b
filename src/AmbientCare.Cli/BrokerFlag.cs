using System.CommandLine;
using AmbientCare.Mqtt;

namespace AmbientCare.Cli;

internal sealed class BrokerFlag
{
    private readonly Option<string> url = new("--broker") { HelpName = "URL" };

    public BrokerFlag(Command command, bool required)
    {
        url.Required = required;
        url.Description = $"mqtt[s]://[USER:PASSWORD@]HOST:PORT of the broker{(required ? "" : ", in place of the embedded one")}.";
        command.Options.Add(url);
    }

    public BrokerAddress? Read(ParseResult parsed) => parsed.GetValue(url) is { } given ? BrokerAddress.Parse(given) : null;
}
