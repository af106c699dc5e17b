using System.Text.Json;

namespace AmbientCare.Care.Stress;

/// <summary>How stressed someone was, from 0 to 100, as they or the staff judge it.</summary>
public sealed record StressRating
{
    private const int PairwiseChoices = 15;
    private const string Forms = """Send a number from 0 to 100, {"value": 40}, or {"tlx": {...}} with the six NASA-TLX scales.""";

    private StressRating(double value) => Value = value;

    /// <summary>The six scales of the NASA Task Load Index, in the order that <see cref="FromTlx"/> takes them.</summary>
    public static IReadOnlyList<string> TlxScales { get; } = ["mental", "physical", "temporal", "performance", "effort", "frustration"];

    public double Value { get; }

    /// <exception cref="InvalidDataException">The value is not from 0 to 100.</exception>
    public static StressRating FromValue(double value) => new(InRange(value, "A rating"));

    /// <summary>
    /// The NASA Task Load Index (Hart and Staveland, 1988). Each weight is the number of the 15 pairwise choices that its scale won;
    /// without weights the scales count equally ("raw TLX").
    /// </summary>
    /// <exception cref="InvalidDataException">A scale is missing or out of range, or no 15 choices give these weights.</exception>
    public static StressRating FromTlx(IReadOnlyList<double> scales, IReadOnlyList<double>? weights = null)
    {
        if (scales.Count != TlxScales.Count || (weights is not null && weights.Count != TlxScales.Count))
            throw new InvalidDataException($"NASA-TLX has six scales: {string.Join(", ", TlxScales)}.");
        double[] valid = [.. scales.Select((scale, i) => InRange(scale, $"The NASA-TLX scale '{TlxScales[i]}'"))];
        if (weights is null)
            return new(valid.Average());
        if (!CouldComeFromChoices(weights))
        {
            throw new InvalidDataException(
                "NASA-TLX weights count the pairwise choices that each scale won: whole numbers from 0 to 5 that add up to 15, "
                + "with at most one 0 and one 5. Count them again, or leave them out.");
        }

        return new(valid.Zip(weights, (scale, weight) => scale * weight).Sum() / PairwiseChoices);
    }

    /// <summary>Reads <c>40</c>, <c>{"value": 40}</c> or <c>{"tlx": {"mental": 55, ...}, "weights": {"mental": 3, ...}}</c>.</summary>
    /// <exception cref="InvalidDataException">It is none of these; the message says what to send.</exception>
    public static StressRating Parse(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            return FromValue(Number(json, "A rating"));
        return (json.TryGetProperty("value", out var value), json.TryGetProperty("tlx", out var tlx)) switch
        {
            (true, false) => FromValue(Number(value, "'value'")),
            (false, true) =>
                FromTlx(Scales(tlx, "tlx"), json.TryGetProperty("weights", out var weights) ? Scales(weights, "weights") : null),
            _ => throw new InvalidDataException($"A rating has either 'value' or 'tlx'. {Forms}"),
        };
    }

    /// <summary>Landau's condition: any k scales win at least the choices among themselves.</summary>
    private static bool CouldComeFromChoices(IReadOnlyList<double> weights) =>
        weights.All(double.IsInteger) && weights.Sum() == PairwiseChoices
        && Enumerable.Range(1, weights.Count).All(k => weights.Order().Take(k).Sum() >= k * (k - 1) / 2);

    private static double[] Scales(JsonElement json, string key) =>
    [
        .. TlxScales.Select(name => json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var scale)
            ? Number(scale, $"'{key}.{name}'")
            : throw new InvalidDataException($"'{key}' lacks '{name}'. Give all of {string.Join(", ", TlxScales)}.")),
    ];

    private static double Number(JsonElement json, string what) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number)
            ? number
            : throw new InvalidDataException($"{what} must be a number. {Forms}");

    private static double InRange(double value, string what) =>
        value is >= 0 and <= 100 ? value : throw new InvalidDataException($"{what} runs from 0 to 100, but this one is {value}.");
}

/// <summary>What came of a rating. <paramref name="Reason"/> says what was learnt, or why nothing was.</summary>
public sealed record RatingOutcome(bool Learnt, string Reason);
