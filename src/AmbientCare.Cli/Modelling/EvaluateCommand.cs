using System.CommandLine;
using AmbientCare.Cli.Analysing;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Modelling;

internal static class EvaluateCommand
{
    public static Command Create()
    {
        var manifest = new Argument<string>("MANIFEST") { Description = ModelFlags.ManifestHelp };
        var json = new Option<bool>("--json") { Description = "Print the figures as one line of JSON." };
        var report = new Option<string>("--report") { HelpName = "FILE.html", Description = "Also plot the figures on a page." };
        var command = new Command("evaluate", "Cross-validate a method on people that it was not fitted on.") { manifest, json, report };
        var flags = new ModelFlags(command, family => [.. family.FittingOptions, .. family.EvaluationOptions]);
        command.SetAction(parsed =>
        {
            OutputFile.Check("--report", parsed.GetValue(report), [parsed.GetRequiredValue(manifest)]);
            var (family, request) = flags.Read(parsed, [parsed.GetRequiredValue(manifest)]);
            var evaluated = family.Evaluate(request);
            if (parsed.GetValue(report) is { } path)
                File.WriteAllText(path, evaluated.Page());
            Console.WriteLine(parsed.GetValue(json) ? Wire.ToElement(evaluated.Figures) : evaluated.Text);
            return ExitCode.Done;
        });
        return command;
    }
}
