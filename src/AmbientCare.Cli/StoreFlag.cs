using System.CommandLine;

namespace AmbientCare.Cli;

internal sealed class StoreFlag
{
    private readonly Option<string> url = new("--store")
    {
        HelpName = "URL",
        Description = "postgres://USER@HOST:PORT/DATABASE, in place of the data folder. Give one with a password as AMBIENTCARE_STORE.",
    };

    public StoreFlag(Command command) => command.Options.Add(url);

    public string? Read(ParseResult parsed) => parsed.GetValue(url);
}
