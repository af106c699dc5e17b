using System.Text;
using AmbientCare.Reports.Pages;

namespace AmbientCare.Reports.Plots;

/// <summary>
/// A moment or a stretch in a lane. Its <see cref="Name"/> is written where there is room, and its hint shows under the pointer.
/// </summary>
internal sealed record Mark(double From, double To, Tone Tone, string Hint)
{
    public string Name { get; init; } = "";

    public bool Faint { get; init; }
}

/// <summary>Lanes of curves and marks, one under another, on one axis of time. An empty lane is left out.</summary>
internal sealed class Timeline(Axis time)
{
    private const int Width = 820;
    private const int Left = 112;
    private const int CurveHeight = 40;
    private const int MarkHeight = 14;
    private const int Gap = 10;
    private const double LetterWidth = 5.8;

    private readonly StringBuilder lanes = new();
    private readonly Scale across = new(time, [], mostTicks: 12, snug: true);
    private int top = Gap;

    /// <summary>
    /// It shows at least from <paramref name="low"/> to <paramref name="high"/>. With <paramref name="heldUntil"/> it is drawn as steps.
    /// </summary>
    public void Curve(string name, IEnumerable<(double X, double Y)> points, double low, double high, Tone tone, double? level = null,
        double? heldUntil = null)
    {
        var kept = points.ToList();
        var values = kept.Select(point => point.Y).Where(double.IsFinite).ToList();
        if (values.Count == 0)
            return;
        (low, high) = (Math.Min(low, Math.Floor(values.Min())), Math.Max(high, Math.Ceiling(values.Max())));
        double Y(double value) => Math.Round(CurveHeight * (high - value) / (high - low), 1);

        var path = string.Concat(kept.Select((point, index) => double.IsNaN(point.Y) ? ""
            : index == 0 || double.IsNaN(kept[index - 1].Y) ? $"M{X(point.X)} {Y(point.Y)}h0"
            : heldUntil is null ? $"L{X(point.X)} {Y(point.Y)}" : $"H{X(point.X)}V{Y(point.Y)}"));
        AddLane(name, CurveHeight, (level is { } line ? $"<path class=\"rule grey\" d=\"M0 {Y(line)}H{Width}\"/>" : "")
            + $"<path class=\"line {tone.Class()}\" d=\"{path}{(heldUntil is { } end ? $"H{X(end)}" : "")}\"/>"
            + $"<text class=\"small\" x=\"{Width + 5}\" y=\"8\">{high}</text>"
            + $"<text class=\"small\" x=\"{Width + 5}\" y=\"{CurveHeight}\">{low}</text>");
    }

    /// <summary>Of marks that would hide each other, the last is kept.</summary>
    public void Marks(string name, IEnumerable<Mark> marks)
    {
        var visible = marks.Reverse().DistinctBy(mark => ((int)(X(mark.From) / 3), mark.Tone, mark.Name)).Reverse().ToList();
        if (visible.Count == 0)
            return;
        var shapes = string.Concat(visible.Select(mark =>
            $"<rect class=\"{(mark.Faint ? "span" : "bar")} {mark.Tone.Class()}\" x=\"{X(mark.From)}\" "
            + $"width=\"{Math.Max(3, X(mark.To) - X(mark.From)):0.#}\" "
            + $"height=\"{MarkHeight}\" rx=\"1.5\"><title>{mark.Hint.Escaped()}</title></rect>"));

        // Each name goes on the first of a few lines below that has room for it.
        List<double> lineEnds = [];
        foreach (var mark in visible.Where(mark => mark.Name != "").OrderBy(mark => mark.From))
        {
            var x = Math.Min(X(mark.From), Width + 24 - (LetterWidth * mark.Name.Length));
            if (lineEnds.Count < 3 && !lineEnds.Exists(end => end <= x))
                lineEnds.Add(double.MinValue);
            if (lineEnds.FindIndex(end => end <= x) is var line and >= 0)
            {
                lineEnds[line] = x + (LetterWidth * (mark.Name.Length + 1));
                shapes += $"<text class=\"small {mark.Tone.Class()}\" x=\"{x:0.#}\" "
                    + $"y=\"{MarkHeight + (12 * (line + 1))}\">{mark.Name.Escaped()}</text>";
            }
        }

        AddLane(name, MarkHeight + (12 * lineEnds.Count), shapes);
    }

    public string ToHtml()
    {
        var grid = string.Concat(across.Ticks.Select(tick => $"M{X(tick.Value)} 0V{top}"));
        var labels = across.Ticks.Select(
            tick => $"<text x=\"{X(tick.Value)}\" y=\"{top + 14}\" text-anchor=\"middle\">{tick.Label.Escaped()}</text>");
        return $"<figure class=\"wide\"><svg viewBox=\"{-Left} 0 {Left + Width + 28} {top + 20}\" role=\"img\" aria-label=\"Timeline\">"
            + $"<path class=\"grid\" d=\"{grid}\"/>{string.Concat(labels)}{lanes}</svg></figure>";
    }

    private double X(double value) => Math.Round(Math.Clamp(across.Share(value), 0, 1) * Width, 1);

    private void AddLane(string name, int height, string content)
    {
        lanes.Append($"<g transform=\"translate(0 {top})\"><path class=\"grid\" d=\"M{-Left} {height + (Gap / 2)}H{Width}\"/>"
            + $"<text x=\"{-Left}\" y=\"{(height == CurveHeight ? 24 : 11)}\">{name.Escaped()}</text>" + content + "</g>");
        top += height + Gap;
    }
}
