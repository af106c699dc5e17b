using System.CommandLine;
using AmbientCare.Storage;

namespace AmbientCare.Cli.Records;

/// <summary>Says where the records are, as <c>run</c> is told.</summary>
internal sealed class RecordsFlags
{
    private readonly Option<string> data =
        new("--data") { HelpName = "DIR", Description = "The platform's data folder. [default: ./data]" };
    private readonly StoreFlag store;

    public RecordsFlags(Command command)
    {
        command.Options.Add(data);
        store = new StoreFlag(command);
    }

    public StoreLocation Open(ParseResult parsed) =>
        StoreLocation.Of(parsed.GetValue(data) is { Length: > 0 } folder ? folder : "data", store.Read(parsed));
}
