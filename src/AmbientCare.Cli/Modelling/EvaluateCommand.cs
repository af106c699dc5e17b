using System.CommandLine;
using AmbientCare.Analysis.Stress;
using AmbientCare.Cli.Analysing;
using AmbientCare.Contracts;
using AmbientCare.Models.Evaluation;
using AmbientCare.Reports.Stress;

namespace AmbientCare.Cli.Modelling;

internal static class EvaluateCommand
{
    public static Command Create()
    {
        var manifest = new Argument<string>("MANIFEST") { Description = ModelFlags.ManifestHelp };
        var json = new Option<bool>("--json") { Description = "Print the figures as one line of JSON." };
        var report = new Option<string>("--report") { HelpName = "FILE.html", Description = "Also plot the figures on a page." };
        var command =
            new Command("evaluate", "Cross-validate a stress method, leaving one person out at a time.") { manifest, json, report };
        var flags = new TrainingFlags(command);
        command.SetAction(parsed =>
        {
            OutputFile.Check("--report", parsed.GetValue(report), [parsed.GetRequiredValue(manifest)]);
            var evaluation = StressEvaluation.Of(flags.Read(parsed), flags.Model.Measure(parsed, parsed.GetRequiredValue(manifest)));
            if (parsed.GetValue(report) is { } path)
                File.WriteAllText(path, EvaluationReport.ToHtml(evaluation, $"{MethodName(evaluation)} on {parsed.GetValue(manifest)}"));
            if (parsed.GetValue(json))
                Console.WriteLine(Wire.ToElement(evaluation));
            else
                Print(evaluation);
            return ExitCode.Done;
        });
        return command;
    }

    private static string MethodName(StressEvaluation result) => Wire.NameOf(result.Method) + (result.Published ? " as published" : "");

    private static void Print(StressEvaluation result)
    {
        static string Area(double auc, Interval interval) => $"{auc:0.000} (95 % interval {interval.Low:0.00} to {interval.High:0.00})";
        var yardstick = result.HeartRate is { } rate
            ? $"{Area(rate.Auc, rate.AucInterval)}, on {rate.Coverage:P0} of rows"
            : "not to be had";
        var cells = result.Confusion;
        Console.WriteLine($"""
            {MethodName(result)}: {result.Rows} rows of {result.People} people, each left out in turn

            AUC                {Area(result.Auc, result.AucInterval)}
            heart rate alone   {yardstick}
            balanced accuracy  {result.BalancedAccuracy:0.000}
            precision          {result.Precision:0.000}
            recall             {result.Recall:0.000}
            F1                 {result.F1:0.000}
            Brier score        {result.Brier:0.000}
            coverage           {result.Coverage:P0}

                     under 50  50 or more
            rest     {cells.TrueNegatives,8}  {cells.FalsePositives,10}
            stress   {cells.FalseNegatives,8}  {cells.TruePositives,10}

            """);
        foreach (var (reason, rows) in result.Abstentions)
            Console.WriteLine($"{rows} not scored. {reason}");
        if (result.IgnoredRows > 0)
            Console.WriteLine($"{result.IgnoredRows} left out, since their label is neither 'rest' nor 'stress'.");
    }
}
