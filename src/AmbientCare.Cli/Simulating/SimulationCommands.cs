using System.CommandLine;

namespace AmbientCare.Cli.Simulating;

internal static class SimulationCommands
{
    public static IEnumerable<Command> All => [EmulateCommand.Create(), SimulateCommand.Create()];
}
