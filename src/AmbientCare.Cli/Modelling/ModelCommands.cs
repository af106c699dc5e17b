using System.CommandLine;

namespace AmbientCare.Cli.Modelling;

internal static class ModelCommands
{
    public static IEnumerable<Command> All => [TrainCommand.Create(), EvaluateCommand.Create(), ScoreCommand.Create()];

    /// <summary>The first method of the first is the default.</summary>
    public static IReadOnlyList<IMethodFamily> Families() =>
    [
        new StressFamily(),
        new QrstFamily(),
        new MultimodalFamily(),
    ];
}
