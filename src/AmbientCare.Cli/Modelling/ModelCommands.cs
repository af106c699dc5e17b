using System.CommandLine;

namespace AmbientCare.Cli.Modelling;

internal static class ModelCommands
{
    public static IEnumerable<Command> All => [TrainCommand.Create(), EvaluateCommand.Create(), ScoreCommand.Create()];
}
