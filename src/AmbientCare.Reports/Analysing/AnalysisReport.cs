using AmbientCare.Analysis.Analysing;
using AmbientCare.Reports.Baroreflex;
using AmbientCare.Reports.Multimodal;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using AmbientCare.Reports.Qrst;
using AmbientCare.Reports.Stress;

namespace AmbientCare.Reports.Analysing;

/// <summary>The page of <c>analyze --report</c>. Each analysis is drawn as it is added, so that none need be kept.</summary>
public sealed class AnalysisReport
{
    private static readonly (string Part, string Name, string Title)[] Headlines =
    [
        ("beats", "heartRate", "Heart rate"), ("hrv", "rmssd", "RMSSD"), ("hrv", "sdnn", "SDNN"),
        ("beats", "rejected", "Intervals rejected"),
        ("stress", "score", "Stress, 0 to 100"), ("baroreflex", "sequenceSlope", "Baroreflex"), ("qrst", "score", "QRST, 0 to 100"),
    ];

    private readonly ReportPage page = new("Recording analysis");

    public void Add(RecordingAnalysis analysis)
    {
        var recording = analysis.Recording;
        page.Heading(Path.GetFileName(recording.Path)).Paragraph(AnalysisWording.Summary(recording));
        foreach (var warning in analysis.Warnings)
            page.Note(warning);
        page.Facts(Facts(analysis));
        if (analysis.Stress?.Summary is { Score: not null } stress)
            page.Paragraph($"Stress: {stress.Reason}");
        page.Figures(Plots(analysis));

        page.Subheading("Measures").Lists(analysis.Parts.Where(part => part.Skipped is null).Select(part => (part.Title, Entries(part))));
        page.Subheading("Signals").Table(["Channels", "Kind", "Rate", "Length"], AnalysisWording.Signals(recording));
        page.Subheading("Not measured")
            .Table(["What", "Why"], AnalysisWording.Skipped(analysis).Select(each => new[] { each.What, each.Why }));
    }

    public void AddUnread(string path, string message) => page.Heading(Path.GetFileName(path)).Note(message, Tone.Red);

    public string ToHtml() => page.ToHtml();

    private static IEnumerable<Fact> Facts(RecordingAnalysis analysis)
    {
        var figures = from headline in Headlines
                      from quantity in analysis.Parts.Single(part => part.Name == headline.Part).Measured
                      where quantity.Name == headline.Name
                      select new Fact(headline.Title, quantity.Shown, quantity.Unit);
        return analysis.Rhythm is { } rhythm
            ? figures.Prepend(new Fact("Rhythm", rhythm, Tone: analysis.Heart!.Irregular == true ? Tone.Red : Tone.Green))
            : figures;
    }

    private static IEnumerable<Fact> Entries(Part part) =>
    [
        .. part.Measured.Select(each => new Fact(each.Title, each.Shown, each.Unit)),
        .. part.Remarks.Where(each => each.Name != "reason").Select(each => new Fact(each.Title, each.Text)),
    ];

    private static IEnumerable<Plot> Plots(RecordingAnalysis analysis)
    {
        var (heart, seconds) = (analysis.Heart is { Series.Count: > 0 } ? analysis.Heart : null, analysis.Recording.Seconds);
        var pulse = analysis.Pulse is { Windows.Count: > 0 } ? analysis.Pulse : null;
        Plot?[] plots =
        [
            heart is null ? null : HeartPlots.Tachogram(heart, seconds),
            heart is null ? null : HeartPlots.Scalogram(heart, seconds),
            .. BaroreflexPlots.For(analysis.Baroreflex, analysis.Lying),
            MentalStatePlot.For(analysis.MentalState, seconds),
            .. QrstPlots.For(analysis.Qrst),
            heart is null ? null : HeartPlots.Spectrum(heart),
            heart is null ? null : HeartPlots.Poincare(heart),
            pulse is null ? null : HeartPlots.Attractor(pulse),
            .. analysis.Stress is { } stress ? StressPlots.For(stress) : [],
        ];
        return plots.OfType<Plot>().OrderByDescending(plot => plot.Wide);
    }
}
