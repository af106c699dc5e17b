using AmbientCare.Analysis.Manifests;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Stress;

/// <summary>A manifest's row, measured, with the baseline that its person's <c>baseline</c> rows give and nothing else of theirs.</summary>
public sealed record StressCase(Manifest Manifest, ManifestRow Row, Moment Moment, Baseline Baseline)
{
    /// <summary>A baseline counts however short it is, but a score from a few beats would only follow the breath.</summary>
    private const double ShortestScoredSeconds = 30;

    /// <summary>Null for a label that is neither <c>stress</c> nor <c>rest</c>.</summary>
    public bool? Stressed => Row.Label switch { "stress" => true, "rest" => false, _ => null };

    /// <summary>The same name in two manifests is two people.</summary>
    internal (Manifest, string) Person => (Manifest, Row.Subject);

    public StressAssessment AssessWith(StressModel model) => model.Assess(Moment, Baseline);

    /// <summary>One for each row that is not a baseline, in order.</summary>
    public static IReadOnlyList<StressCase> AllIn(Manifest manifest)
    {
        var measured = manifest.Measure(row => (Row: row, Moments: Measure(row)));
        var baselines = measured.Where(one => one.Row.IsBaseline).GroupBy(one => one.Row.Subject)
            .ToDictionary(person => person.Key, person => Baseline.Of(person.SelectMany(one => one.Moments)));
        return
        [
            .. from one in measured
               where !one.Row.IsBaseline
               let baseline = baselines.GetValueOrDefault(one.Row.Subject, Baseline.Empty)
               select new StressCase(manifest, one.Row, Moment.Pool(one.Moments), baseline),
        ];
    }

    /// <summary>The moments that a watch would see in an excerpt, the last of them brought up to its end. There is at least one.</summary>
    internal static List<Moment> Moments(Recording recording, Excerpt excerpt)
    {
        var (collector, findings, end) = (new MomentCollector(), new StressFindings(recording), DateTimeOffset.UnixEpoch);
        List<Moment> moments = [];
        foreach (var finding in findings.Play(DateTimeOffset.UnixEpoch, excerpt).Concat(findings.Finish()))
        {
            end = finding.Time > end ? finding.Time : end;
            if (collector.Take(finding) is { } moment)
                moments.Add(moment);
        }

        moments.RemoveAll(moment => end - moment.Time < MomentCollector.Interval / 2);
        return [.. moments, collector.At(end)];
    }

    private static List<Moment> Measure(ManifestRow row) => !row.IsBaseline && row.Seconds < ShortestScoredSeconds
        ? [new(default, Moment.NoSamples()) { Obstacle = $"The row holds under {ShortestScoredSeconds} s of signal." }]
        : Moments(row.Recording, row.Excerpt);
}
