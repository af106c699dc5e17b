using AmbientCare.Analysis.Multimodal;
using AmbientCare.Care.Multimodal;
using AmbientCare.Contracts;
using AmbientCare.Models.Evaluation;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Multimodal;

/// <summary>The page of <c>evaluate --report</c> for a multimodal method: its figures, and then a model fitted on everyone.</summary>
public static class MultimodalReport
{
    private const int TrialsListed = 10;

    public static string ToHtml(MultimodalEvaluation result, FittedModel fitted, string title)
    {
        var page = new ReportPage(title, MultimodalText.Summary(result))
            .Facts(
                new("Balanced accuracy", $"{result.BalancedAccuracy:0.00}"),
                new("Accuracy", $"{result.Accuracy:0.00}"),
                new("Precision", $"{result.Precision:0.00}"),
                new("Recall", $"{result.Recall:0.00}"),
                new("F1", $"{result.F1:0.00}"),
                new("AUC", $"{result.Auc:0.00}"),
                new("Coverage", $"{100 * result.Coverage:0}", "%"))
            .Figures(Curves(result), People(result))
            .Heading("Confusion matrix")
            .Table(
                ["Label", .. result.Levels.Select(level => $"Called {level}")],
                result.Levels.Zip(result.Confusion.Counts, (level, row) => (string[])[level, .. row.Select(count => $"{count}")]));
        if (result.Abstentions.Count > 0)
            page.Heading("Not scored").Table(["Reason", "Rows"], result.Abstentions.Select(pair => new[] { pair.Key, $"{pair.Value}" }));
        if (fitted.Trials.Count > 0)
            AddSelection(page, result, fitted);
        if (fitted.Model.FuzzyNetwork is not null)
            AddNetwork(page, fitted.Model);
        return page.ToHtml();
    }

    private static void AddSelection(ReportPage page, MultimodalEvaluation result, FittedModel fitted) => page
        .Heading("Selection of views and method")
        .Paragraph($"All {fitted.Trials.Count} candidates, tried on everyone as 'train' does. The best of so many flatters itself; "
            + "the figures above come from repeating the whole selection inside each fold.")
        .Figures(ModelPlots.Methods(fitted.Trials), ModelPlots.Views(fitted.Trials))
        .Table(
            ["Method", "Views", "Balanced accuracy", "Brier score"],
            fitted.Trials.Take(TrialsListed).Select(trial => new[]
            {
                Wire.NameOf(trial.Fusion), string.Join(", ", trial.Views), $"{trial.BalancedAccuracy:0.00}", $"{trial.Brier:0.000}",
            }))
        .Subheading("What the folds chose")
        .Table(["Choice", "Folds"],
            result.Choices.Select(choice => new[] { MultimodalText.Name(choice.Fusion, choice.Views), $"{choice.Folds}" }));

    private static void AddNetwork(ReportPage page, MultimodalModel model) => page
        .Heading("The network, fitted on everyone")
        .Figures([ModelPlots.Layers(model), .. ModelPlots.Granules(model)])
        .Table(["Rule", "Weight"], RuleSentences.All(model).Select(rule => new[] { rule.Sentence, $"{rule.Weight:0.00}" }));

    private static Plot Curves(MultimodalEvaluation result)
    {
        var plot = new Plot("ROC curves", new Axis("Other levels called it", 0, 1), new Axis("The level found", 0, 1))
        {
            Caption = "Each level against the rest. The diagonal is chance.",
        }.Line([(0, 0), (1, 1)], Tone.Grey);
        foreach (var (level, name) in result.Levels.Index().Where(each => Roc.IsDefined(result.Outcomes(each.Index))))
        {
            var points = Roc.Curve(result.Outcomes(level)).Select(point => (point.FalsePositiveRate, point.TruePositiveRate));
            plot.Line(points, ModelPlots.ToneOf(level, result.Levels.Count), name);
        }

        return plot;
    }

    private static Plot People(MultimodalEvaluation result)
    {
        double[] shares =
            [.. result.Verdicts.GroupBy(verdict => verdict.Person).Select(rows => rows.Average(row => row.Called == row.Truth ? 1.0 : 0))
                .Order()];
        var people =
            new Axis("People, from the worst served", 0.5, shares.Length + 0.5) { Ticks = [(1, "1"), (shares.Length, $"{shares.Length}")] };
        return new Plot("Each person", people, new Axis("Rows called rightly", 0, 1.05))
            .Level(1.0 / result.Levels.Count, "chance").Dots(shares.Select((share, i) => (i + 1.0, share)), diameter: 8);
    }
}
