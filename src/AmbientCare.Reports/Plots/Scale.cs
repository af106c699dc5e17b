using System.Globalization;

namespace AmbientCare.Reports.Plots;

/// <summary>An axis fitted to its data: its range, its ticks, and the pixel of each value.</summary>
internal sealed class Scale
{
    private const double Margin = 0.04;
    private const int LongestName = 28;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];
    private static readonly double[] RoundHours = [1, 2, 3, 6, 12, 24, 48];

    private readonly Axis axis;
    private readonly double low;
    private readonly double high;

    /// <param name="snug">No margin beyond the data, as a heat map wants.</param>
    public Scale(Axis axis, IEnumerable<double> values, int mostTicks, bool snug)
    {
        this.axis = axis;
        var (least, most) = values.Select(Warp).Where(double.IsFinite)
            .Aggregate((Least: double.MaxValue, Most: double.MinValue), (range, value) =>
                (Math.Min(range.Least, value), Math.Max(range.Most, value)));
        (least, most) = least > most ? (0, 1) : (least, most);
        (least, most) = (axis.Min is { } min ? Warp(min) : least, axis.Max is { } max ? Warp(max) : most);
        var flat = !(most - least > Math.Abs(least) * 1e-9);
        var margin = flat ? Math.Max(Math.Abs(least) * Margin, 0.5) : snug ? 0 : (most - least) * Margin;
        low = axis.Min is null ? Math.Min(least, most) - margin : least;
        high = axis.Max is null || flat ? Math.Max(least, most) + margin : most;

        var (unitSeconds, unitName) = (high - low) switch { > 3 * 3600 => (3600, "h"), > 300 => (60, "min"), _ => (1, "s") };
        Title = axis.Kind == AxisKind.Duration ? $"{axis.Title} ({unitName})" : axis.Title;
        Ticks = axis switch
        {
            { Ticks: { } given } => [.. given],
            { Names: { } names } => [.. names.Select((name, place) => ((double)place, Shortened(name)))],
            { Kind: AxisKind.Logarithmic } => Decades(mostTicks),
            _ => Evenly(axis.Kind == AxisKind.Duration ? unitSeconds : 1, mostTicks),
        };
    }

    public string Title { get; }

    public List<(double Value, string Label)> Ticks { get; }

    /// <summary>From 0 at the low end to 1 at the high end; not finite for a value that the axis cannot show.</summary>
    public double Share(double value) => (Warp(value) - low) / (high - low);

    private static string Shortened(string name) =>
        new StringInfo(name) is { LengthInTextElements: > LongestName } text
            ? text.SubstringByTextElements(0, LongestName - 1) + "…"
            : name;

    private static string Label(double value) =>
        (value + 0.0).ToString(value == 0 || Math.Abs(value) is >= 1e-4 and < 1e9 ? "0.#######" : "0.##e0", CultureInfo.InvariantCulture);

    private double Warp(double value) => axis.Kind == AxisKind.Logarithmic ? Math.Log10(value) : value;

    private List<(double, string)> Evenly(double unit, int mostTicks)
    {
        var rough = (high - low) / unit / mostTicks;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = unit == 3600 && rough is > 1 and <= 48
            ? RoundHours.First(hours => hours >= rough)
            : RoundSteps.FirstOrDefault(round => round * power >= rough, 10) * power;
        var first = Math.Ceiling((low / unit / step) - 1e-9);
        var ticks = Enumerable.Range(0, mostTicks + 1).Select(count => (first + count) * step)
            .Where(tick => Share(tick * unit) <= 1 + 1e-9);
        return [.. ticks.Select(tick => (tick * unit, Label(tick)))];
    }

    private List<(double, string)> Decades(int mostTicks)
    {
        double[] multiples = (high - low) * 3 <= mostTicks ? [1, 2, 5] : [1];
        var stride = (int)Math.Ceiling((high - low) / mostTicks);
        var ticks = from count in Enumerable.Range(0, mostTicks + 2)
                    from multiple in multiples
                    select multiple * Math.Pow(10, Math.Floor(low) + (count * stride));
        return [.. ticks.Where(tick => Share(tick) is >= -1e-9 and <= 1 + 1e-9).Select(tick => (tick, Label(tick)))];
    }
}
