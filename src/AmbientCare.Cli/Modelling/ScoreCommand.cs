using System.CommandLine;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Modelling;

internal static class ScoreCommand
{
    public static Command Create()
    {
        var manifest = new Argument<string>("MANIFEST") { Description = ModelFlags.ManifestHelp };
        var file = new Option<string>("--model") { HelpName = "FILE", Description = "A file from 'train', in place of the shipped model." };
        var json = new Option<bool>("--json") { Description = "Print a line of JSON for each row." };
        var command = new Command("score", "Score each row of a manifest that is not a baseline.") { manifest, file, json };
        var flags = new ModelFlags(command, family => family.ScoringOptions);
        command.SetAction(parsed =>
        {
            var (family, request) = flags.Read(parsed, [parsed.GetRequiredValue(manifest)], parsed.GetValue(file));
            foreach (var line in family.Score(request, parsed.GetValue(file)))
                Console.WriteLine(parsed.GetValue(json) ? Wire.ToElement(line) : line);
            return ExitCode.Done;
        });
        return command;
    }
}
