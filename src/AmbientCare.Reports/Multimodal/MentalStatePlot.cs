using AmbientCare.Analysis.Multimodal;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Multimodal;

internal static class MentalStatePlot
{
    /// <summary>Null where there is no line to draw.</summary>
    public static Plot? For(MentalStateOverTime state, double seconds)
    {
        if (state.Windows.Count(window => window.Description.Level is not null) < 2)
            return null;
        var plot = new Plot("Mental state", Axis.Time(seconds), new Axis("Chance", 0, 1))
        {
            Wide = true,
            Caption = "Each 10 s of EEG, by a fuzzy network fitted on four people with one headband. On any other it is only a guess.",
        };
        foreach (var (level, name) in state.Levels.Index())
        {
            var points = state.Windows.Select(window => (window.Seconds, window.Description.Chances?[name] ?? double.NaN));
            plot.Line(points, ModelPlots.ToneOf(level, state.Levels.Count), name);
        }

        return plot;
    }
}
