using System.Xml.Linq;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Recordings;
using AmbientCare.Reports.Analysing;
using AmbientCare.Reports.Plots;
using static AmbientCare.Analysis.Tests.Analysing.Samples;

namespace AmbientCare.Analysis.Tests.Analysing;

public sealed class ReportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_has_every_plot_and_needs_nothing_from_elsewhere()
    {
        var html = Report(EcgAndPulse(200));

        Assert.All(
            ["Tachogram", "Spectrum", "Wavelet scalogram", "Poincar", "Pulse attractor", "Stress score"],
            title => Assert.Contains($"aria-label=\"{title}", html));
        Assert.DoesNotMatch("<script|<link|https?:|href=\"(?!data:)|=\"[^\":]*(NaN|Infinity)", html);
    }

    [Fact]
    public void A_label_stays_text()
    {
        var html = Report("rr <img src=x> [ms]\n" + Lines(Breathing(100)));

        Assert.Contains("rr &lt;img src=x&gt;", html);
        Assert.DoesNotContain("<img", html);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(200)]
    public void Intervals_that_never_vary_still_make_a_page(int count) =>
        Assert.DoesNotMatch("=\"[^\":]*(NaN|Infinity)", Report(Lines(Enumerable.Repeat(800, count))));

    [Fact]
    public void A_line_of_very_many_points_stays_small_and_keeps_its_one_spike()
    {
        var points = Enumerable.Range(0, 100_000).Select(i => ((double)i, i == 54_321 ? 100 : i % 2.0));

        var path = Marks(new Plot("", new Axis(""), new Axis("", 0, 100)) { Wide = true }.Line(points), "line").Single()
            .Attribute("d")!.Value;

        Assert.InRange(path.Length, 1000, 50_000);
        Assert.Single(path.Split('L'), point => point.EndsWith(" 0", StringComparison.Ordinal));
    }

    [Fact]
    public void A_missing_point_breaks_the_line()
    {
        var plot = new Plot("", new Axis(""), new Axis("")).Line([(0, 1), (1, 2), (2, double.NaN), (3, 1), (4, 2)]);

        Assert.Equal(2, Marks(plot, "line").Single().Attribute("d")!.Value.Count(letter => letter == 'M'));
    }

    [Theory]
    [InlineData(AxisKind.Linear, -0.3, 0.3, "x", "-0.2 0 0.2")]
    [InlineData(AxisKind.Logarithmic, 0.01, 100, "x", "0.01 0.1 1 10 100")]
    [InlineData(AxisKind.Duration, 0, 600, "x (min)", "0 2 4 6 8 10")]
    [InlineData(AxisKind.Duration, 0, 80_000, "x (h)", "0 6 12 18")]
    public void Ticks_are_round_numbers_in_a_unit_that_suits(AxisKind kind, double min, double max, string title, string ticks)
    {
        var scale = new Scale(new Axis("x", min, max) { Kind = kind }, [], mostTicks: 5, snug: false);

        Assert.Equal((title, ticks), (scale.Title, string.Join(' ', scale.Ticks.Select(tick => tick.Label))));
    }

    private static IEnumerable<XElement> Marks(Plot plot, string kind) =>
        XElement.Parse(plot.ToHtml()).Descendants().Where(mark => mark.Attribute("class")?.Value.Split(' ').Contains(kind) ?? false);

    private string Report(string text)
    {
        var report = new AnalysisReport();
        report.Add(new RecordingAnalysis(Recording.Open(folder.Write("a.csv", text))));
        return report.ToHtml();
    }
}
