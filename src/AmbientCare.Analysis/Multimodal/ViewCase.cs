using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;

namespace AmbientCare.Analysis.Multimodal;

/// <summary>A manifest's row as one window of every view.</summary>
/// <param name="Baseline">The mean of its person's <c>baseline</c> rows and nothing else of theirs; null if they have none.</param>
public sealed record ViewCase(Manifest Manifest, ManifestRow Row, ViewWindow Window, double[]? Baseline)
{
    /// <summary>The same name in two manifests is two people.</summary>
    internal (Manifest, string) Person => (Manifest, Row.Subject);

    /// <summary>One for each row that is not a baseline, in order.</summary>
    public static IReadOnlyList<ViewCase> AllIn(Manifest manifest)
    {
        var measured = manifest.Measure(row => (Row: row, Window: Measure(row)));
        var baselines = measured.Where(one => one.Row.IsBaseline).GroupBy(one => one.Row.Subject, one => one.Window.Values)
            .ToDictionary(person => person.Key, Mean);
        return
        [
            .. measured.Where(one => !one.Row.IsBaseline)
                .Select(one => new ViewCase(manifest, one.Row, one.Window, baselines.GetValueOrDefault(one.Row.Subject))),
        ];
    }

    public StressDescription DescribeWith(ModelShelf shelf) => shelf.Describe(Window, Baseline);

    internal double[] Values(bool againstBaseline) =>
        againstBaseline ? [.. Window.Values.Select((value, i) => value - (Baseline?[i] ?? double.NaN))] : Window.Values;

    private static ViewWindow Measure(ManifestRow row)
    {
        var (detector, findings) = (new ViewDetector(), new StressFindings(row.Recording, without: "pulse"));
        foreach (var finding in findings.Play(DateTimeOffset.UnixEpoch, row.Excerpt).Concat(findings.Finish()))
            detector.Add(finding);
        return detector.Close(DateTimeOffset.UnixEpoch);
    }

    private static double[] Mean(IEnumerable<double[]> windows) =>
        [.. Feature.All.Select((_, i) => windows.Select(values => values[i]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average())];
}
