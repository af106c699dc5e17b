using System.Drawing;
using AmbientCare.Reports.Pages;

namespace AmbientCare.Reports.Plots;

/// <summary>Values shown as colours from <paramref name="Low"/> to <paramref name="High"/>. NaN is left clear.</summary>
/// <param name="Rows">Of equal length, the bottom row first.</param>
public sealed record HeatMap(IReadOnlyList<double[]> Rows, double Low, double High)
{
    private const int Shades = 64;

    /// <summary>Lightness rises steadily, so that it reads in grey and without red–green vision.</summary>
    private static readonly Color[] Magnitudes = Colours(0x1B2440, 0x27507F, 0x2A8490, 0x6FB784, 0xF4E58C);

    private static readonly Color[] CalmToAlarm = Colours(0x7FB2D6, 0xB9D6E6, 0xEFEDE4, 0xF2C594, 0xE08C6C);

    /// <summary>Pale colours either side of a neutral middle, on which points and lines can be seen.</summary>
    public bool Diverging { get; init; }

    public string LowLabel { get; init; } = "low";

    public string HighLabel { get; init; } = "high";

    /// <summary>The dark page dims a ground, so that its light marks stand out.</summary>
    internal string Class => Diverging ? "ground" : "";

    private Color[] Stops => Diverging ? CalmToAlarm : Magnitudes;

    internal string Legend()
    {
        var gradient = string.Join(',', Stops.Select(stop => $"#{stop.ToArgb():x6}"));
        var ramp = $"<i class=\"ramp {Class}\" style=\"background:linear-gradient(90deg,{gradient})\"></i>";
        return $"<span>{LowLabel.Escaped()}{ramp}{HighLabel.Escaped()}</span>";
    }

    internal string DataUrl()
    {
        Color[] palette = [Color.Black, .. Enumerable.Range(0, Shades).Select(Blend)];
        var png = Png.Indexed([.. Rows.Reverse().Select(row => Array.ConvertAll(row, Shade))], palette);
        return "data:image/png;base64," + Convert.ToBase64String(png);
    }

    private static Color[] Colours(params int[] values) => Array.ConvertAll(values, Color.FromArgb);

    private byte Shade(double value) =>
        double.IsNaN(value) ? (byte)0 : (byte)(1 + (int)Math.Clamp((value - Low) / (High - Low) * Shades, 0, Shades - 1));

    private Color Blend(int shade)
    {
        var place = (shade + 0.5) / Shades * (Stops.Length - 1);
        var (from, to) = (Stops[(int)place], Stops[(int)place + 1]);
        int Mix(byte first, byte second) => (int)Math.Round(double.Lerp(first, second, place % 1));
        return Color.FromArgb(Mix(from.R, to.R), Mix(from.G, to.G), Mix(from.B, to.B));
    }
}
