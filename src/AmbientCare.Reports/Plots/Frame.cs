using AmbientCare.Reports.Pages;

namespace AmbientCare.Reports.Plots;

/// <summary>A plot's axes, and the area inside them. Marks are drawn in that area's own pixels, and cut off at its edge.</summary>
internal sealed class Frame
{
    private const int Top = 10;
    private const int Right = 20;
    private const int Bottom = 44;
    private const double LetterWidth = 7;

    private readonly Scale x;
    private readonly Scale y;
    private readonly int left;

    public Frame(Scale x, Scale y, int outerWidth, int outerHeight)
    {
        (this.x, this.y) = (x, y);
        left = 30 + (int)(LetterWidth * Math.Max(4, y.Ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max()));
        (Width, Height) = (outerWidth - left - Right, outerHeight - Top - Bottom);
    }

    public int Width { get; }

    public int Height { get; }

    public double X(double value) => Pixel(x.Share(value), Width);

    public double Y(double value) => Pixel(1 - y.Share(value), Height);

    /// <summary>A label with a halo, turned inwards near the right edge.</summary>
    public string Tag(string text, double atX, double atY, Tone tone)
    {
        var turned = atX + (LetterWidth * text.Length) > Width && atX > Width / 2.0;
        var place = turned ? $"x=\"{Math.Min(atX, Width) - 4:0.#}\" text-anchor=\"end\"" : $"x=\"{Math.Max(atX, 0) + 4:0.#}\"";
        return text == "" ? "" : $"<text class=\"tag {tone.Class()}\" {place} y=\"{Math.Max(atY, 12):0.#}\">{text.Escaped()}</text>";
    }

    public string Around(string marks)
    {
        var grid = string.Concat(
            x.Ticks.Select(tick => $"M{X(tick.Value)} 0v{Height + 4}").Concat(y.Ticks.Select(tick => $"M-4 {Y(tick.Value)}H{Width}")));
        var labels = x.Ticks.Select(tick => Text(tick.Label, $"x=\"{X(tick.Value)}\" y=\"{Height + 18}\"", "middle"))
            .Concat(y.Ticks.Select(tick => Text(tick.Label, $"x=\"-8\" y=\"{Y(tick.Value) + 4:0.#}\"", "end")))
            .Append(Text(x.Title, $"x=\"{Width / 2}\" y=\"{Height + 38}\"", "middle"))
            .Append(Text(y.Title, $"transform=\"translate({12 - left} {Height / 2}) rotate(-90)\"", "middle"));
        return $"<g transform=\"translate({left} {Top})\"><path class=\"grid\" d=\"{grid}M0 0V{Height}H{Width}\"/>{string.Concat(labels)}" +
            $"<svg width=\"{Width}\" height=\"{Height}\">{marks}</svg></g>";
    }

    /// <summary>To a tenth of a pixel, and never so far outside that a browser gives up on the path.</summary>
    private static double Pixel(double share, int length) => Math.Round(Math.Clamp(share, -100, 100) * length, 1) + 0.0;

    private static string Text(string text, string place, string anchor) =>
        $"<text {place} text-anchor=\"{anchor}\">{text.Escaped()}</text>";
}
