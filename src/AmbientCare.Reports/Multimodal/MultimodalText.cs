using AmbientCare.Analysis.Multimodal;
using AmbientCare.Care.Multimodal;
using AmbientCare.Contracts;
using AmbientCare.Models.MultiView;

namespace AmbientCare.Reports.Multimodal;

/// <summary>What <c>train</c> and <c>evaluate</c> print for a multimodal method.</summary>
public static class MultimodalText
{
    public static string Of(FittedModel fitted)
    {
        var model = fitted.Model;
        List<string> lines =
        [
            $"Fitted {Wire.NameOf(model.Method())} on {model.TrainedOn.Rows} rows of {model.TrainedOn.People} people, "
                + (model.AgainstBaseline ? "against their baselines." : "with no baseline."),
            $"Levels, from a score of 0 to 100: {string.Join(", ", model.Levels)}.",
        ];
        var why = fitted.Trials.Count > 0 ? $"The best of {fitted.Trials.Count} tried" : "The only candidate";
        if (model.MultiView is { } fused)
            lines.Add($"{why}: {Name(fused.Fusion, fused.Views)}.");
        else
            lines.AddRange(["", "weight  rule", .. RuleSentences.All(model).Select(rule => $"{rule.Weight,6:0.00}  {rule.Sentence}")]);
        return string.Join('\n', lines);
    }

    public static string Of(MultimodalEvaluation result)
    {
        var width = result.Levels.Max(level => level.Length) + 2;
        string Row<T>(string first, IEnumerable<T> cells) =>
            first.PadRight(width) + string.Concat(cells.Select(cell => $"{cell}".PadLeft(width)));
        List<string> lines =
        [
            $"""
            {Wire.NameOf(result.Method)}: {Summary(result)}

            balanced accuracy  {result.BalancedAccuracy:0.000}
            accuracy           {result.Accuracy:0.000}
            precision          {result.Precision:0.000}
            recall             {result.Recall:0.000}
            F1                 {result.F1:0.000}
            AUC                {result.Auc:0.000}
            coverage           {result.Coverage:P0}

            Each label, and what it was called:
            """,
            Row("", result.Levels),
            .. result.Levels.Zip(result.Confusion.Counts, Row),
            "",
            .. result.Choices.Select(choice => $"{choice.Folds} of {result.Folds} folds used {Name(choice.Fusion, choice.Views)}."),
            .. result.Abstentions.Select(pair => $"{pair.Value} not scored. {pair.Key}"),
        ];
        if (result.IgnoredRows > 0)
            lines.Add($"{result.IgnoredRows} left out, since their label is none of the levels.");
        return string.Join('\n', lines).TrimEnd();
    }

    internal static string Summary(MultimodalEvaluation result) => $"{result.Rows} rows of {result.People} people, in {result.Folds} "
        + (result.Protocol == Protocol.ByPerson
            ? "folds by person. Nobody was scored by a model that had seen them."
            : "random folds. The same people are on both sides, so these figures do not hold for anyone new.");

    internal static string Name(Fusion fusion, IEnumerable<string> views) => $"{Wire.NameOf(fusion)} of {string.Join(", ", views)}";
}
