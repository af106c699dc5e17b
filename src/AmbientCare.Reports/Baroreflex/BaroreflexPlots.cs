using AmbientCare.Analysis.Baroreflex;
using AmbientCare.Models.Baroreflex;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Baroreflex;

/// <summary>The pictures of how the heart period follows the pressure.</summary>
internal static class BaroreflexPlots
{
    private const int Bins = 20, MostSequences = 300;

    private static readonly Axis Pressure = new("Systolic pressure (mmHg)"), Interval = new("Interval (ms)");

    public static IEnumerable<Plot> For(BaroreflexAnalysis analysis, BaroreflexAnalysis? lying)
    {
        if (analysis is not { Curve: { } curve, Surrogates: { } surrogates })
            yield break;
        yield return Curves(curve, lying?.Curve);
        if (lying?.Over(analysis) is [_, ..] ratio)
            yield return Ratio(ratio);
        yield return Surrogates(curve.Delta, surrogates);
        if (analysis.Sequences.Count > 0)
            yield return Runs(analysis.Sequences);
    }

    private static Plot Curves(BaroreflexCurve curve, BaroreflexCurve? lying)
    {
        var plot = new Plot("Baroreflex curve", Pressure, Interval)
        {
            Caption = $"Each beat, and the fuzzy rules' curve, which misses a beat by {curve.Delta:0.0#} % on average.",
        }.Dots(curve.Pairs.Select(Point), Tone.Blue, "beats", 3);
        if (lying is not null)
            plot.Dots(lying.Pairs.Select(Point), Tone.Grey, diameter: 3).Line(Broken([.. lying.OnGrid()]), Tone.Green, "lying");
        return plot.Line(Broken([.. curve.OnGrid()]), Tone.Red, "curve");
    }

    private static Plot Ratio(IReadOnlyList<(double, double)> ratio) =>
        new Plot("Lying over standing", Pressure, new Axis("Ratio of the intervals", Min: Math.Min(0.95, ratio.Min(point => point.Item2))))
        {
            Caption = "The lying curve over this one, where both have data. Above 1, the heart is slower lying at the same pressure.",
        }.Level(1).Line(Broken(ratio), Tone.Violet);

    private static Plot Surrogates(double delta, SurrogateTest test)
    {
        var (low, high) = (Math.Min(delta, test.Deltas.Min()), Math.Max(delta, test.Deltas.Max()));
        var width = Math.Max((high - low) / Bins, 1e-4);
        var plot = new Plot("Against shuffled intervals", new Axis("Error δ (%)", low - width, high + width), new Axis("Surrogates", 0))
        {
            Caption = $"The same training on {test.Deltas.Count} series with the intervals shuffled: p = {test.PValue:0.00}.",
        };
        foreach (var (bin, count) in test.Deltas.CountBy(each => Math.Min(Bins - 1, (int)((each - low) / width))))
            plot.Box((low + (bin * width), 0), (low + ((bin + 0.9) * width), count), Tone.Grey, "surrogates");
        return plot.Marker(delta, "this recording", Tone.Red);
    }

    private static Plot Runs(IReadOnlyList<Sequence> sequences)
    {
        var rising = sequences.Take(MostSequences)
            .ToLookup(run => run.Last.SystolicMmHg > run.First.SystolicMmHg, run => (Point(run.First), Point(run.Last)));
        var shown = sequences.Count > MostSequences ? $" The first {MostSequences} are drawn." : "";
        return new Plot("Sequences", Pressure, Interval)
        {
            Caption = $"{sequences.Count} runs in which both move together, at {sequences.MeanSlope():0.0} ms/mmHg on average.{shown}",
        }.Strokes(rising[true], Tone.Blue, "rising").Strokes(rising[false], Tone.Amber, "falling");
    }

    private static (double, double) Point(BeatPair pair) => (pair.SystolicMmHg, pair.IntervalMs);

    /// <summary>No line is drawn across pressures that have no data.</summary>
    private static IEnumerable<(double, double)> Broken(IReadOnlyList<(double MmHg, double)> grid) => grid.SelectMany((point, i) =>
        i > 0 && point.MmHg - grid[i - 1].MmHg > BaroreflexCurve.GridStepMmHg ? [(double.NaN, double.NaN), point] : new[] { point });
}
