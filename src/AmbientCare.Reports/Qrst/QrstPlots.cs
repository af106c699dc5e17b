using AmbientCare.Analysis.Qrst;
using AmbientCare.Care.Qrst;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Reports.Qrst;

/// <summary>One recording's prototype beat, and what the shipped classifier makes of it.</summary>
internal static class QrstPlots
{
    public static IEnumerable<Plot> For(QrstAnalysis? analysis)
    {
        if (analysis?.Beat is not { } beat)
            yield break;
        var assessment = QrstModel.Default.Assess(beat);
        yield return new Plot("Prototype beat", new Axis("From the R wave, at 60 bpm (ms)"), new Axis($"{analysis.Lead} (mV)"))
        {
            Caption = $"The QRST zone of {beat.Beats} like beats, beside the mean of those that the classifier learnt as normal.",
        }
            .Level(0).Line(Points(QrstModel.Default.NormalBeat), Tone.Grey, "normal")
            .Line(Points(beat.Millivolts), Tone.Blue, "this recording");

        var rules = assessment.Rules.Reverse().ToList();
        yield return new Plot("QRST rules", new Axis("Share of the firing", 0, 1.15), Axis.Of(rules.ConvertAll(rule => rule.Name)))
        {
            Caption = $"Together they give a score of {assessment.Score:0}. From 50 the shape is worth a review; it is never a diagnosis.",
        }.Bars(rules.Select(rule => Math.Round(rule.Strength, 2)));
    }

    private static IEnumerable<(double, double)> Points(double[] millivolts) =>
        millivolts.Select((value, point) => (1000 * PrototypeBeat.SecondsAt(point), value));
}
