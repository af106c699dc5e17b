using AmbientCare.Reports.Pages;

namespace AmbientCare.Reports.Plots;

/// <summary>
/// A figure drawn as inline SVG, its marks in the order added. A mark with a name is listed in the legend. However many points it is
/// given, it keeps only those that can be seen, so that a day's beats make a small page.
/// </summary>
public sealed class Plot(string title, Axis x, Axis y)
{
    private readonly List<Func<Frame, string>> marks = [];
    private readonly List<string> legend = [];
    private readonly List<IReadOnlyList<(double X, double Y)>> extents = [];
    private bool snug;

    /// <summary>The page's full width; otherwise half of it, and nearly square.</summary>
    public bool Wide { get; init; }

    /// <summary>In pixels, where the usual height does not suit.</summary>
    public int? Height { get; init; }

    /// <summary>How to read the figure.</summary>
    public string Caption { get; init; } = "";

    /// <summary>A point that is NaN breaks the line.</summary>
    public Plot Line(IEnumerable<(double X, double Y)> points, Tone tone = Tone.Blue, string name = "")
    {
        var kept = Keep(points);
        return Add(tone, name, frame => $"<path class=\"line {tone.Class()}\" d=\"{Paths.Line(kept, frame)}\"/>");
    }

    /// <summary>Separate straight lines, which may run in any direction.</summary>
    public Plot Strokes(IEnumerable<((double X, double Y) From, (double X, double Y) To)> strokes, Tone tone, string name)
    {
        var ends = Keep(strokes.SelectMany(stroke => new[] { stroke.From, stroke.To }));
        return Add(tone, name, frame => $"<path class=\"line {tone.Class()}\" d=\"{Paths.Strokes(ends, frame)}\"/>");
    }

    /// <summary>A small name, centred above a point.</summary>
    public Plot Place((double X, double Y) at, string name) => Add(frame =>
        $"<text class=\"tag small\" x=\"{frame.X(at.X)}\" y=\"{frame.Y(at.Y) - 7:0.#}\" text-anchor=\"middle\">{name.Escaped()}</text>");

    public Plot Dots(IEnumerable<(double X, double Y)> points, Tone tone = Tone.Blue, string name = "", double diameter = 4)
    {
        var kept = Keep(points);
        return Add(tone, name, frame =>
            $"<path class=\"dots {tone.Class()}\" stroke-width=\"{diameter}\" d=\"{Paths.Dots(kept, frame, diameter)}\"/>");
    }

    /// <summary>A filled rectangle between two corners: a bar of either direction, or a stretch on a timeline.</summary>
    public Plot Box((double X, double Y) from, (double X, double Y) to, Tone tone = Tone.Blue, string name = "")
    {
        Keep([from, to]);
        return Add(tone, name, frame => $"<rect class=\"bar {tone.Class()}\" rx=\"2\" {Paths.Rectangle(from, to, frame)}/>");
    }

    /// <summary>Bars that run to the right, one for each name of an <see cref="Axis.Of"/> on the left, with their values written.</summary>
    public Plot Bars(IEnumerable<double> values, Tone tone = Tone.Blue, string name = "")
    {
        foreach (var (place, value) in values.Index().Where(each => double.IsFinite(each.Item)))
            Box((0, place - 0.35), (value, place + 0.35), tone, name).Label((value, place), $"{value:0.###}", tone);
        return this;
    }

    /// <summary>Shades the plot's full height between two x values.</summary>
    public Plot Span(double from, double to, Tone tone = Tone.Grey, string name = "") =>
        Add(tone, name, faint: true, draw: frame =>
            $"<rect class=\"span {tone.Class()}\" x=\"{frame.X(from)}\" " +
            $"width=\"{Math.Max(1, frame.X(to) - frame.X(from)):0.#}\" height=\"{frame.Height}\"/>");

    /// <summary>A dashed upright line, such as the moment of an event.</summary>
    public Plot Marker(double atX, string label = "", Tone tone = Tone.Grey) =>
        Add(frame => Rule($"M{frame.X(atX)} 0V{frame.Height}", tone) + frame.Tag(label, frame.X(atX), 0, tone));

    /// <summary>A dashed level line, such as a threshold.</summary>
    public Plot Level(double atY, string label = "", Tone tone = Tone.Grey) =>
        Add(frame => Rule($"M0 {frame.Y(atY)}H{frame.Width}", tone) + frame.Tag(label, frame.Width, frame.Y(atY) - 5, tone));

    public Plot Label((double X, double Y) at, string text, Tone tone = Tone.Grey) =>
        Add(frame => frame.Tag(text, frame.X(at.X), frame.Y(at.Y) + 4, tone));

    /// <summary>Cells evenly spread over the page between two corners, <paramref name="from"/> being the lower left.</summary>
    public Plot HeatMap(HeatMap map, (double X, double Y) from, (double X, double Y) to)
    {
        Keep([from, to]);
        snug = true;
        legend.Add(map.Legend());
        return Add(frame =>
            $"<image class=\"{map.Class}\" {Paths.Rectangle(from, to, frame)} preserveAspectRatio=\"none\" href=\"{map.DataUrl()}\"/>");
    }

    internal string ToHtml()
    {
        var (width, height) = (Wide ? 960 : 460, Height ?? (Wide ? 260 : 380));
        var points = extents.SelectMany(extent => extent);
        var across = new Scale(x, points.Select(point => point.X), mostTicks: width / 65, snug);
        var frame =
            new Frame(across, new Scale(y, points.Select(point => point.Y), mostTicks: Math.Max(2, height / 38), snug), width, height);
        return $"<figure{(Wide ? " class=\"wide\"" : "")}>" +
            $"<header><strong>{title.Escaped()}</strong>{string.Concat(legend.Distinct())}</header>" +
            $"<svg viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{title.Escaped()}\">" +
            $"{frame.Around(string.Concat(marks.Select(draw => draw(frame))))}</svg><figcaption>{Caption.Escaped()}</figcaption></figure>";
    }

    private static string Rule(string path, Tone tone) => $"<path class=\"rule {tone.Class()}\" d=\"{path}\"/>";

    private IReadOnlyList<(double X, double Y)> Keep(IEnumerable<(double X, double Y)> points)
    {
        extents.Add([.. points]);
        return extents[^1];
    }

    private Plot Add(Tone tone, string name, Func<Frame, string> draw, bool faint = false)
    {
        if (name != "")
            legend.Add($"<span><i class=\"{tone.Class()}{(faint ? " faint" : "")}\"></i>{name.Escaped()}</span>");
        return Add(draw);
    }

    private Plot Add(Func<Frame, string> draw)
    {
        marks.Add(draw);
        return this;
    }
}
