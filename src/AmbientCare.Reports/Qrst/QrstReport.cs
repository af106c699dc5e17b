using AmbientCare.Analysis.Qrst;
using AmbientCare.Care.Qrst;
using AmbientCare.Contracts;
using AmbientCare.Models.Evaluation;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Qrst;

/// <summary>The page of <c>evaluate --method qrst --report</c>.</summary>
public static class QrstReport
{
    public static string ToHtml(QrstEvaluation result, string title)
    {
        var cells = result.Confusion;
        var subtitle = $"{result.Rows} rows of {result.People} people, each scored by {result.Repeats} models fitted on other people.";
        var page = new ReportPage(title, subtitle)
            .Facts(
                new("AUC", $"{result.Auc:0.00}", $"{result.AucInterval.Low:0.00}–{result.AucInterval.High:0.00}"),
                new("Balanced accuracy", $"{result.BalancedAccuracy:0.00}"),
                new("Coverage", $"{100 * result.Coverage:0}", "%"))
            .Figures(Scores(result), Curve(result), Forms(result))
            .Heading("Each form").Table(QrstText.Headings, QrstText.Table(result))
            .Heading("Confusion matrix")
            .Table(
                ["Label", "Scored under 50", "Scored 50 or more"],
                [
                    [QrstAssessment.Normal, $"{cells.TrueNegatives}", $"{cells.FalsePositives}"],
                    [QrstAssessment.Abnormal, $"{cells.FalseNegatives}", $"{cells.TruePositives}"],
                ]);
        if (result.Abstentions.Count > 0)
            page.Heading("Not scored").Table(["Reason", "Rows"], result.Abstentions.Select(pair => new[] { pair.Key, $"{pair.Value}" }));
        return page.ToHtml();
    }

    private static Plot Scores(QrstEvaluation result)
    {
        var ranked = result.Outcomes.OrderBy(outcome => outcome.Score).Index().ToLookup(
            each => each.Item.Positive, each => (each.Index + 1.0, each.Item.Score));
        return new Plot("Every score", new Axis("Rank"), new Axis("Score", 0, 100)) { Wide = true }
            .Level(QrstAssessment.AbnormalScore)
            .Dots(ranked[true], Tone.Red, QrstAssessment.Abnormal).Dots(ranked[false], Tone.Blue, QrstAssessment.Normal, 7);
    }

    private static Plot Curve(QrstEvaluation result) =>
        new Plot("ROC curve", new Axis("Normal called abnormal", 0, 1), new Axis("Abnormal found", 0, 1))
        {
            Caption = "At every threshold. The diagonal is chance; the interval above is 95 %, from resampling people.",
        }
            .Line([(0, 0), (1, 1)], Tone.Grey)
            .Line(Roc.Curve(result.Outcomes).Select(point => (point.FalsePositiveRate, point.TruePositiveRate)));

    private static string Name(QrstFormResult form) => $"{Wire.NameOf(form.Basis)} {form.Coefficients}";

    private static Plot Forms(QrstEvaluation result) =>
        new Plot("AUC of each form", new Axis("", 0, 1.15), Axis.Of([.. result.Forms.Select(Name)]))
        {
            Caption = "With one basis and number of coefficients in every fold. The figures above let each fold's training people choose.",
        }.Bars(result.Forms.Select(form => form.Auc));
}
