using System.CommandLine;

namespace AmbientCare.Cli.Analysing;

internal static class AnalysisCommands
{
    public static IEnumerable<Command> All => [new AnalyzeCommand()];
}
