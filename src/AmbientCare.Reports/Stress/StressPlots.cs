using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Stress;

/// <summary>The figures of one recording's stress.</summary>
public static class StressPlots
{
    private const int Cells = 60;

    /// <summary>Whichever of the score over time, the stress map and the plane of d^r and h_f the recording allows.</summary>
    public static IEnumerable<Plot> For(StressOverTime stress) =>
        new[] { OverTime(stress), Map(stress), ChaosPlane(stress) }.OfType<Plot>();

    private static Plot? OverTime(StressOverTime stress)
    {
        var scored = stress.Assessments.Where(one => one.Assessment.Score is not null).ToList();
        if (scored.Count < 2)
            return null;
        var end = stress.Assessments[^1].Seconds;
        var plot = new Plot("Stress score", Axis.Time(end), new Axis("Score", 0, 100))
        {
            Wide = true,
            Caption =
                "Each 30 seconds against the person's own baseline. A break in the line is movement, poor signal or an irregular rhythm.",
        };
        plot.Span(0, scored[0].Seconds, Tone.Grey, "learning the baseline");
        foreach (var episode in stress.Summary.Episodes)
            plot.Span(episode.FromSeconds, episode.ToSeconds ?? end, Tone.Red, "episode");
        return plot.Level(StressAssessment.MediumScore, "medium").Level(StressAssessment.HighScore, "high")
            .Line(stress.Assessments.Select(one => (one.Seconds, one.Assessment.Score ?? double.NaN)));
    }

    /// <summary>
    /// The map of Kumar et al. (2007). The rules have a third input, heart rate, so it is a slice where that is as usual.
    /// </summary>
    private static Plot? Map(StressOverTime stress)
    {
        var points = Where(stress, methods => methods.HrvFuzzy?.Change);
        if (points.Count == 0 || stress.Model is not { Population: null, HrvFuzzy: { } fuzzy })
            return null;
        double Score(double sympathetic, double vagal) => fuzzy.ScoreAt(Array.ConvertAll(fuzzy.Inputs, input => input switch
        {
            Measure.P2 => sympathetic,
            Measure.P3 => vagal,
            _ => 0,
        }));

        var plot = new Plot("Stress map", new Axis("Sympathetic change (p2)"), new Axis("Vagal change (p3)"))
        {
            Caption = "Changes from the baseline, in the person's usual variations. The ground is the fuzzy model's score with the heart "
                + "rate as usual; each dot is an assessment, coloured by its level.",
        };
        var reach = Math.Max(1.5, 1.1 * points.Max(point => Math.Max(Math.Abs(point.Value.Sympathetic), Math.Abs(point.Value.Vagal))));
        Ground(plot, (-reach, -reach), (reach, reach), Score).Marker(0).Level(0);
        return Dots(plot, points, change => (change.Sympathetic, change.Vagal));
    }

    private static Plot? ChaosPlane(StressOverTime stress)
    {
        var points = Where(stress, methods => methods.PpgChaos);
        if (points.Count == 0)
            return null;
        var plot = new Plot("Pulse chaos", new Axis("Spread of the orbit (d^r)"), new Axis("Smoothness (h_f)"))
        {
            Caption = "Stress tends to move the pulse right and down. The ground is the boundary fitted on other people, a weak guide by "
                + "itself; each dot is a minute of pulse wave, coloured by its level.",
        };
        var widest = Math.Max(0.04, 1.2 * points.Max(point => point.Value.Dr));
        return Dots(Ground(plot, (0, 0), (widest, 1), PublishedChaosScore), points, chaos => (chaos.Dr, chaos.Hf));
    }

    private static double PublishedChaosScore(double dr, double hf)
    {
        var samples = Moment.NoSamples();
        (samples[(int)Measure.Dr], samples[(int)Measure.Hf]) = (new(Math.Log(dr), 1), new(hf, 1));
        return StressModel.Published.PpgChaos!.Score(StressModel.Published.Compare(new(default, samples), Baseline.Empty))!.Value;
    }

    private static List<(T Value, StressLevel? Level)> Where<T>(StressOverTime stress, Func<MethodScores, T?> pick)
        where T : class =>
    [
        .. from one in stress.Assessments
           let value = one.Assessment.Methods is { } methods ? pick(methods) : null
           where value is not null
           select (value, one.Assessment.Level),
    ];

    private static Plot Ground(Plot plot, (double X, double Y) from, (double X, double Y) to, Func<double, double, double> score)
    {
        static IEnumerable<double> Centres(double low, double high) =>
            Enumerable.Range(0, Cells).Select(i => double.Lerp(low, high, (i + 0.5) / Cells));
        double[][] rows = [.. Centres(from.Y, to.Y).Select(y => Centres(from.X, to.X).Select(x => score(x, y)).ToArray())];
        return plot.HeatMap(new HeatMap(rows, 0, 100) { Diverging = true, LowLabel = "calm", HighLabel = "stressed" }, from, to);
    }

    private static Plot Dots<T>(Plot plot, List<(T Value, StressLevel? Level)> points, Func<T, (double, double)> place)
    {
        foreach (var level in points.GroupBy(point => point.Level).OrderBy(level => level.Key))
        {
            var (tone, name) = level.Key switch
            {
                StressLevel.Low => (Tone.Blue, "low"),
                StressLevel.Medium => (Tone.Amber, "medium"),
                StressLevel.High => (Tone.Red, "high"),
                _ => (Tone.Grey, "no score"),
            };
            plot.Dots(level.Select(point => place(point.Value)), tone, name, diameter: points.Count > 200 ? 3 : 7);
        }

        return plot;
    }
}
