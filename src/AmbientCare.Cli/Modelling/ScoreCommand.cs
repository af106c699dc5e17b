using System.CommandLine;
using AmbientCare.Care.Stress;

namespace AmbientCare.Cli.Modelling;

internal static class ScoreCommand
{
    public static Command Create()
    {
        var manifest = new Argument<string>("MANIFEST") { Description = ModelFlags.ManifestHelp };
        var file = new Option<string>("--model") { HelpName = "FILE", Description = "A file from 'train', in place of the shipped model." };
        var json = new Option<bool>("--json") { Description = "Print a line of JSON for each row." };
        var command = new Command("score", "Score each row of a manifest against its person's baseline rows.") { manifest, file, json };
        var flags = new ModelFlags(command);
        command.SetAction(parsed =>
        {
            var model = StressModel.Choose(parsed.GetValue(file), flags.Method(parsed), flags.Published(parsed));
            foreach (var one in flags.Measure(parsed, parsed.GetRequiredValue(manifest)))
            {
                var (row, start, result) = (one.Row, one.Row.Excerpt.FromSeconds, one.AssessWith(model));
                var score = result.Level is { } level ? $"{result.Score,3:0} {ModelFlags.Name(level),-6}" : "  -       ";
                if (parsed.GetValue(json))
                    ModelFlags.PrintJson(new { row.Subject, row.File, start, result.Score, result.Level, result.Reason, result.Reasons, row.Label });
                else
                    Console.WriteLine($"{row.Subject}  {row.File}  {start,5:0.###} s  {row.Label,-8} {score}  {result.Reason}");
            }

            return ExitCode.Done;
        });
        return command;
    }
}
