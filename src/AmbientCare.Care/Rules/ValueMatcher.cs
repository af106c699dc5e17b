using System.Text.Json;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Rules;

/// <summary>
/// A pattern for JSON, written in YAML. A scalar must be equal, or be in the list that stands there; a list is a choice; a mapping
/// of <c>above</c>, <c>below</c>, <c>at-least</c> and <c>at-most</c> is a range; any other mapping must match key by key.
/// </summary>
public static class ValueMatcher
{
    private static readonly Dictionary<string, Func<double, double, bool>> Comparisons = new()
    {
        ["above"] = (value, bound) => value > bound,
        ["below"] = (value, bound) => value < bound,
        ["at-least"] = (value, bound) => value >= bound,
        ["at-most"] = (value, bound) => value <= bound,
    };

    /// <summary>What is absent is passed as the default <see cref="JsonElement"/>, and matches only <c>null</c>.</summary>
    public static Predicate<JsonElement> Read(YamlValue pattern)
    {
        if (pattern.Items is { } choices)
        {
            var any = choices.Select(Read).ToList();
            return json => any.Exists(matches => matches(json));
        }

        if (pattern.Entries is not { } entries)
            return ReadScalar(pattern);
        var all = entries.Any(entry => Spelling.Nearest(entry.Key, Comparisons.Keys) is not null)
            ? ReadRange(pattern.AsFields([.. Comparisons.Keys]))
            : [.. entries.Select(ReadKey)];
        return json => all.TrueForAll(matches => matches(json));
    }

    public static JsonElement Member(JsonElement json, string key) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var member) ? member : default;

    private static Predicate<JsonElement> ReadKey(YamlEntry entry)
    {
        var matches = Read(entry.Value);
        return json => matches(Member(json, entry.Key));
    }

    private static List<Predicate<JsonElement>> ReadRange(YamlFields bounds) =>
    [
        .. from comparison in Comparisons
           let bound = bounds[comparison.Key]?.AsNumber(-1e9, 1e9)
           where bound is not null
           select (Predicate<JsonElement>)(json => json.ValueKind == JsonValueKind.Number
               && comparison.Value(json.GetDouble(), bound.Value)),
    ];

    private static Predicate<JsonElement> ReadScalar(YamlValue pattern)
    {
        if (pattern.Text is ['<' or '>', ..])
            pattern.Wrong("this would be compared as text. Write a range as { at-least: 70 }, or with above, below or at-most.");
        if (pattern.IsEmpty)
            return json => json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;
        var expected = pattern.AsJson();
        bool Equal(JsonElement json) => json.ValueKind switch
        {
            JsonValueKind.Undefined => false,
            JsonValueKind.String => json.ValueEquals(pattern.Text),
            JsonValueKind.Array => json.EnumerateArray().Any(Equal),
            _ => JsonElement.DeepEquals(json, expected),
        };
        return Equal;
    }
}
