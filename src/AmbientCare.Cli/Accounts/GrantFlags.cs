using System.CommandLine;
using AmbientCare.Access.Roles;

namespace AmbientCare.Cli.Accounts;

internal sealed class GrantFlags
{
    private readonly Option<string> home =
        new("--home") { Required = true, HelpName = "ID", Description = "A home's id, or '*' for every home." };
    private readonly Option<string> role = new("--role") { Required = true, Description = $"{string.Join(", ", GrantReader.RoleNames)}." };
    private readonly Option<string[]> speaksFor = new("--for")
    {
        HelpName = "ID,...",
        Description = $"The sensors or devices that it speaks for, or '*'. For an integrator or staff, '{Grant.HomeAssistant}'.",
    };

    private readonly Option<string[]> events = new("--events")
    {
        HelpName = "TYPE,...",
        Description = "The event types that an integrator gets, such as resident.fell or 'alert.*'.",
    };

    public GrantFlags(Command command)
    {
        foreach (var option in new Option[] { home, role, speaksFor, events })
            command.Options.Add(option);
    }

    public Grant Read(ParseResult parsed) => GrantReader.Read(
        parsed.GetValue(home)!, parsed.GetValue(role)!, parsed.GetValue(speaksFor).SplitAtCommas(),
        parsed.GetValue(events).SplitAtCommas());
}
