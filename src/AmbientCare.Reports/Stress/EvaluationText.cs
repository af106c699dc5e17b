using AmbientCare.Analysis.Stress;
using AmbientCare.Contracts;
using AmbientCare.Models.Evaluation;

namespace AmbientCare.Reports.Stress;

/// <summary>What <c>evaluate</c> prints for a stress method.</summary>
public static class EvaluationText
{
    public static string MethodName(StressEvaluation result) => Wire.NameOf(result.Method) + (result.Published ? " as published" : "");

    public static string Of(StressEvaluation result)
    {
        static string Area(double auc, Interval interval) => $"{auc:0.000} (95 % interval {interval.Low:0.00} to {interval.High:0.00})";
        var yardstick = result.HeartRate is { } rate
            ? $"{Area(rate.Auc, rate.AucInterval)}, on {rate.Coverage:P0} of rows"
            : "not to be had";
        var cells = result.Confusion;
        var figures = $"""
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

            """;
        List<string> lines = [figures, .. result.Abstentions.Select(pair => $"{pair.Value} not scored. {pair.Key}")];
        if (result.IgnoredRows > 0)
            lines.Add($"{result.IgnoredRows} left out, since their label is neither 'rest' nor 'stress'.");
        return string.Join('\n', lines);
    }
}
