using AmbientCare.Analysis.Qrst;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts;

namespace AmbientCare.Reports.Qrst;

/// <summary>What <c>train</c> and <c>evaluate</c> print for the QRST classifier.</summary>
public static class QrstText
{
    public static string Of(QrstModel model) =>
        $"Fitted qrst on {model.TrainedOn.Rows} rows of {model.TrainedOn.People} people, "
        + $"with {model.Inputs.Scales.Length} {Wire.NameOf(model.Inputs.Basis)} coefficients.\n"
        + $"Rules left after pruning: {string.Join(", ", model.RuleNames)}.";

    public static string Of(QrstEvaluation result)
    {
        var cells = result.Confusion;
        var figures = $"""
            qrst: {result.Rows} rows of {result.People} people, in {result.Folds} folds by person, dealt out {result.Repeats} times

            AUC                {result.Auc:0.000} (95 % interval {result.AucInterval.Low:0.00} to {result.AucInterval.High:0.00})
            balanced accuracy  {result.BalancedAccuracy:0.000}
            precision          {result.Precision:0.000}
            recall             {result.Recall:0.000}
            F1                 {result.F1:0.000}
            coverage           {result.Coverage:P0}

                      under 50  50 or more
            normal    {cells.TrueNegatives,8}  {cells.FalsePositives,10}
            abnormal  {cells.FalseNegatives,8}  {cells.TruePositives,10}

            """;
        List<string> lines =
        [
            figures,
            .. Table(result).Prepend(Headings).Select(row => string.Join("  ", row.Zip(Headings, (cell, top) => cell.PadLeft(top.Length)))),
            .. result.Abstentions.Select(pair => $"{pair.Value} not scored. {pair.Key}"),
        ];
        if (result.IgnoredRows > 0)
            lines.Add($"{result.IgnoredRows} left out, since their label is neither 'normal' nor 'abnormal'.");
        return string.Join('\n', lines);
    }

    internal static string[] Headings { get; } = ["basis", "coefficients", "  AUC", "balanced accuracy", "rules", "folds that chose it"];

    internal static IEnumerable<string[]> Table(QrstEvaluation result) => result.Forms.Select(form => new[]
    {
        Wire.NameOf(form.Basis), $"{form.Coefficients}", $"{form.Auc:0.000}", $"{form.BalancedAccuracy:0.000}", $"{form.Rules:0.0}",
        $"{form.Chosen}",
    });
}
