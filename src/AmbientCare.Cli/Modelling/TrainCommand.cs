using System.CommandLine;
using AmbientCare.Cli.Analysing;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Modelling;

internal static class TrainCommand
{
    public static Command Create()
    {
        var manifests = new Argument<string[]>("MANIFEST") { Description = ModelFlags.ManifestHelp, Arity = ArgumentArity.OneOrMore };
        var output = new Option<string>("--out") { HelpName = "FILE", Description = "Where to write the model.", Required = true };
        var command = new Command("train", "Fit a stress model on rows labelled rest and stress.") { manifests, output };
        var flags = new TrainingFlags(command);
        command.SetAction(parsed =>
        {
            OutputFile.Check("--out", parsed.GetValue(output), parsed.GetRequiredValue(manifests));
            var model = flags.Read(parsed).Fit(flags.Model.Measure(parsed, parsed.GetRequiredValue(manifests)));
            File.WriteAllText(parsed.GetRequiredValue(output), model.ToJson());
            Console.WriteLine($"Fitted {Wire.NameOf(model.Method)} on {model.TrainedOn.Rows} rows of {model.TrainedOn.People} people.");
            return ExitCode.Done;
        });
        return command;
    }
}
