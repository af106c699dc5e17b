namespace AmbientCare.Reports.Plots;

public enum AxisKind
{
    Linear,
    Logarithmic,

    /// <summary>Values are seconds. Ticks are in seconds, minutes or hours, whichever suits, and the title says which.</summary>
    Duration,
}

/// <summary>An end that is not given is taken from the data.</summary>
public sealed record Axis(string Title, double? Min = null, double? Max = null)
{
    public AxisKind Kind { get; init; }

    /// <summary>Names for the values 0, 1, 2 and so on, in place of numbers.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>Where to mark it and with what, in place of round numbers.</summary>
    public IReadOnlyList<(double Value, string Label)>? Ticks { get; init; }

    public static Axis Time(double? toSeconds = null) => new("Time", 0, toSeconds) { Kind = AxisKind.Duration };

    public static Axis Of(IReadOnlyList<string> names, string title = "") => new(title, -0.6, names.Count - 0.4) { Names = names };
}
