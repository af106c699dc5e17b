using System.CommandLine;
using AmbientCare.Cli.Analysing;

namespace AmbientCare.Cli.Modelling;

internal static class TrainCommand
{
    public static Command Create()
    {
        var manifests = new Argument<string[]>("MANIFEST") { Description = ModelFlags.ManifestHelp, Arity = ArgumentArity.OneOrMore };
        var output = new Option<string>("--out") { HelpName = "FILE", Description = "Where to write the model.", Required = true };
        var command = new Command("train", "Fit a model on the labelled rows of manifests.") { manifests, output };
        var flags = new ModelFlags(command, family => [.. family.FittingOptions, .. family.TrainingOptions]);
        command.SetAction(parsed =>
        {
            OutputFile.Check("--out", parsed.GetValue(output), parsed.GetRequiredValue(manifests));
            var (family, request) = flags.Read(parsed, parsed.GetRequiredValue(manifests));
            var trained = family.Train(request);
            File.WriteAllText(parsed.GetRequiredValue(output), trained.ModelJson);
            Console.WriteLine(trained.Summary);
            return ExitCode.Done;
        });
        return command;
    }
}
