using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress;
using AmbientCare.Models.Evaluation;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Stress;

/// <summary>The page of <c>evaluate --report</c>.</summary>
public static class EvaluationReport
{
    private const int CalibrationBands = 5;

    public static string ToHtml(StressEvaluation result, string title)
    {
        var cells = result.Confusion;
        var page = new ReportPage(title, $"{result.Rows} rows of {result.People} people. Each was scored by a model fitted on the others.")
            .Facts(
                new("AUC", $"{result.Auc:0.00}", Range(result.AucInterval)),
                result.HeartRate is { } rate
                    ? new("Heart rate alone", $"{rate.Auc:0.00}", Range(rate.AucInterval))
                    : new("Heart rate alone", "none"),
                new("Balanced accuracy", $"{result.BalancedAccuracy:0.00}"),
                new("Coverage", $"{100 * result.Coverage:0}", "%"),
                new("Brier score", $"{result.Brier:0.00}"))
            .Figures(Curves(result), Ratios(result), Calibration(result), People(result))
            .Heading("Confusion matrix")
            .Table(
                ["Label", "Scored under 50", "Scored 50 or more"],
                [
                    ["rest", $"{cells.TrueNegatives}", $"{cells.FalsePositives}"],
                    ["stress", $"{cells.FalseNegatives}", $"{cells.TruePositives}"],
                ]);
        if (result.Abstentions.Count > 0)
            page.Heading("Not scored").Table(["Reason", "Rows"], result.Abstentions.Select(pair => new[] { pair.Key, $"{pair.Value}" }));
        return page.ToHtml();
    }

    private static string Range(Interval interval) => $"{interval.Low:0.00}–{interval.High:0.00}";

    private static Plot Curves(StressEvaluation result)
    {
        static IEnumerable<(double, double)> Curve(IReadOnlyList<Outcome> outcomes) =>
            Roc.Curve(outcomes).Select(point => (point.FalsePositiveRate, point.TruePositiveRate));

        var plot = new Plot("ROC curve", new Axis("Rest called stress", 0, 1), new Axis("Stress found", 0, 1))
        {
            Caption = "At every threshold. The diagonal is chance; the intervals above are 95 %, from resampling people.",
        }.Line([(0, 0), (1, 1)], Tone.Grey);
        if (result.HeartRate is { } yardstick)
            plot.Line(Curve(yardstick.Outcomes), Tone.Amber, "heart rate alone");
        return plot.Line(Curve(result.Outcomes), Tone.Blue, "the method");
    }

    private static Plot Ratios(StressEvaluation result) =>
        new Plot("At a score of 50", new Axis("", 0, 1.15), Axis.Of(["Coverage", "F1", "Recall", "Precision", "Balanced accuracy"]))
            .Bars([result.Coverage, result.F1, result.Recall, result.Precision, result.BalancedAccuracy]);

    private static Plot Calibration(StressEvaluation result)
    {
        var bands = result.Outcomes.GroupBy(outcome => Math.Min(CalibrationBands - 1, (int)(outcome.Score / 100 * CalibrationBands)))
            .Select(band => (band.Average(outcome => outcome.Score), 100.0 * band.Count(outcome => outcome.Positive) / band.Count()))
            .Order().ToList();
        return new Plot("Calibration", new Axis("Mean score", 0, 100), new Axis("Labelled stress (%)", 0, 100))
        {
            Caption = "Rows in five bands of score. With as much stress as rest, a calibrated score lies on the diagonal.",
        }.Line([(0, 0), (100, 100)], Tone.Grey).Line(bands).Dots(bands, diameter: 8);
    }

    private static Plot People(StressEvaluation result)
    {
        var people =
            result.Outcomes.GroupBy(outcome => outcome.Person).OrderBy(person => person.Average(outcome => outcome.Score)).ToList();
        IEnumerable<(double, double)> Rows(bool stressed) =>
            people.SelectMany((person, place) => person.Where(row => row.Positive == stressed).Select(row => (place + 1.0, row.Score)));
        return new Plot("Each person's rows", new Axis("People, by mean score"), new Axis("Score", 0, 100))
            .Level(StressAssessment.MediumScore).Dots(Rows(false), Tone.Blue, "rest", 5).Dots(Rows(true), Tone.Red, "stress", 5);
    }
}
