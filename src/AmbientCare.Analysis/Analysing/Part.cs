using System.Globalization;

namespace AmbientCare.Analysis.Analysing;

/// <summary>One figure of an analysis: its value, or else why the recording cannot give it.</summary>
/// <param name="Name">Its key in JSON.</param>
public sealed record Quantity(string Name, string Title, string Unit, double? Value, string? Reason = null)
{
    /// <summary>Samples of absurd size can overflow a sum, and the result is then no value.</summary>
    public double? Value { get; } = Value is { } number && double.IsFinite(number) ? number : null;

    public string Reason { get; } = Reason ?? "the samples are too large to measure";

    /// <summary>As people read it: three figures, or all the whole ones.</summary>
    public string Shown => Value switch
    {
        null => "–",
        { } value when Math.Abs(value) >= 100 || value == 0 => value.ToString("0", CultureInfo.InvariantCulture),
        { } value => value.ToString("G3", CultureInfo.InvariantCulture),
    };
}

/// <summary>A result that is words.</summary>
/// <param name="Name">Its key in JSON.</param>
public sealed record Remark(string Name, string Title, string Text);

/// <summary>A group of figures, such as <c>hrv</c>. The terminal, JSON and the report all show the same parts.</summary>
/// <param name="Name">Its key in JSON.</param>
public sealed record Part(string Name, string Title)
{
    public IReadOnlyList<Quantity> Quantities { get; init; } = [];

    public IEnumerable<Quantity> Measured => Quantities.Where(quantity => quantity.Value is not null);

    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>Points that JSON gives under <c>curve</c>, for users' own plots.</summary>
    public IReadOnlyList<(double X, double Y)> Curve { get; init; } = [];

    /// <summary>Why the recording cannot give this part at all.</summary>
    public string? Skipped { get; init; }

    internal Part Skip(string reason) => this with { Skipped = reason };

    /// <summary>A part none of whose figures can be given is skipped, for the reason of its first.</summary>
    internal Part With(params IReadOnlyList<Quantity> quantities) =>
        quantities.Any(quantity => quantity.Value is not null) ? this with { Quantities = quantities } : Skip(quantities[0].Reason);
}
