using AmbientCare.Analysis.Analysing;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Variability;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Reports.Analysing;

/// <summary>The pictures of the beats and the pulse wave. One that the recording is too short for is null.</summary>
internal static class HeartPlots
{
    private const double HighestHz = 0.5;

    public static Plot Tachogram(HeartAnalysis heart, double seconds)
    {
        // One interval of ten seconds would flatten all the others, so those far out are drawn at the edge.
        var intervals = heart.Series.Intervals;
        var highest = 2.5 * intervals.Select(interval => interval.Milliseconds).Median();
        (double, double) Point(Interval interval) => (heart.OffsetSeconds + interval.EndSeconds, Math.Min(interval.Milliseconds, highest));
        var normal = intervals.SelectMany((interval, i) => !interval.IsNormal ? [(double.NaN, double.NaN)]
            : i == 0 || interval.Follows(intervals[i - 1]) ? new[] { Point(interval) } : [(double.NaN, double.NaN), Point(interval)]);

        var cut = intervals.Any(interval => interval.Milliseconds > highest) ? $" Those over {highest:0} ms are drawn at that height." : "";
        var plot = new Plot("Tachogram", Axis.Time(seconds), new Axis("Interval (ms)"))
        {
            Wide = true,
            Caption = $"Each interval between beats of {heart.Channel.Label}. Rejected ones enter no measure of variability.{cut}",
        }.Line(normal, Tone.Blue, "normal");
        foreach (var kind in intervals.Where(interval => !interval.IsNormal).GroupBy(interval => Describe(interval.Kind)))
            plot.Dots(kind.Select(Point), kind.Key.Tone, $"{kind.Key.Name} ({kind.Count()})");
        return plot;
    }

    public static Plot? Scalogram(HeartAnalysis heart, double seconds)
    {
        const double RangeDecibels = 30;
        if (Signals.Variability.Scalogram.Of(heart.Series, columns: 440, rows: 64) is not { } scalogram)
            return null;
        var decibels = Array.ConvertAll(scalogram.Power, row => Array.ConvertAll(row, power => 10 * Math.Log10(power)));
        var top = decibels.SelectMany(row => row).Where(double.IsFinite).Quantile(0.995);
        var from = heart.OffsetSeconds + heart.Series.Intervals[0].StartSeconds;
        return new Plot("Wavelet scalogram", Axis.Time(seconds), new Axis("Frequency (Hz)") { Kind = AxisKind.Logarithmic })
        {
            Wide = true,
            Caption = "How strongly the heart rate swings at each frequency over time. Breathing shows above 0.15 Hz.",
        }
            .HeatMap(
                new HeatMap(decibels, top - RangeDecibels, top) { LowLabel = $"−{RangeDecibels} dB", HighLabel = "strongest" },
                (from, scalogram.Hz[0]),
                (from + heart.Series.Seconds, scalogram.Hz[^1]))
            .Level(0.04).Level(0.15);
    }

    public static Plot? Spectrum(HeartAnalysis heart)
    {
        if (heart.Variability is not { Lomb: { } lomb, Fft: { } fft, Autoregressive: { } autoregressive })
            return null;
        static IEnumerable<(double, double)> Points(Signals.Spectra.Spectrum spectrum) =>
            spectrum.Points(HighestHz, count: 160).Where(point => point.Hz > 0);
        var peak = Points(lomb).Select(point => point.Item2).Append(1).Max();
        var density = new Axis("Density (ms²/Hz)", Min: peak / 1e5) { Kind = AxisKind.Logarithmic };
        return new Plot("Spectrum", new Axis("Frequency (Hz)", 0, HighestHz), density)
        {
            Caption = "The normal intervals by three methods. The shaded bands are LF (0.04–0.15 Hz) and HF (0.15–0.4 Hz).",
        }
            .Span(0.04, 0.15, Tone.Amber).Span(0.15, 0.4, Tone.Green)
            .Line(Points(fft), Tone.Grey, "FFT").Line(Points(lomb), Tone.Blue, "Lomb–Scargle").Line(Points(autoregressive), Tone.Red, "AR");
    }

    public static Plot? Poincare(HeartAnalysis heart)
    {
        var measures = heart.Variability;
        if ((measures["avnn"].Value, measures["sd1"].Value, measures["sd2"].Value) is not ({ } mean, { } across, { } along))
            return null;
        var pairs = TimeDomain.Pairs(heart.Series).ToList();
        var (low, high) =
            (pairs.Min(pair => Math.Min(pair.Item1, pair.Item2)) - 20, pairs.Max(pair => Math.Max(pair.Item1, pair.Item2)) + 20);
        var ellipse = from step in Enumerable.Range(0, 73)
                      let turn = Math.SinCos(step * Math.PI / 36)
                      let x = along * turn.Cos / Math.Sqrt(2)
                      let y = across * turn.Sin / Math.Sqrt(2)
                      select (mean + x - y, mean + x + y);
        return new Plot("Poincaré plot", new Axis("Interval (ms)", low, high), new Axis("Next interval (ms)", low, high))
        {
            Caption = $"Each normal interval against the next. The ellipse is SD1 = {across:0.#} ms across and SD2 = {along:0.#} ms along.",
        }.Line([(low, low), (high, high)], Tone.Grey).Dots(pairs, diameter: pairs.Count > 2000 ? 3 : 4).Line(ellipse, Tone.Red);
    }

    public static Plot Attractor(PulseAnalysis pulse)
    {
        var (fromSeconds, orbit) = pulse.TypicalAttractor();
        var size = orbit.Max(point => Math.Abs(point.X));
        return new Plot("Pulse attractor", new Axis("Acceleration of the pulse wave"), new Axis("The same, 50 ms later"))
        {
            Caption = $"A typical six seconds, {AnalysisWording.Duration(fromSeconds)} in. Stress tends to spread and roughen the orbit.",
        }.Line(orbit.Select(point => (point.X / size, point.Y / size)), Tone.Violet);
    }

    private static (string Name, Tone Tone) Describe(IntervalKind rejected) => rejected switch
    {
        IntervalKind.Ectopic => ("ectopic", Tone.Red),
        IntervalKind.Missed or IntervalKind.Extra => ("missed or extra beat", Tone.Amber),
        _ => ("poor signal", Tone.Grey),
    };
}
