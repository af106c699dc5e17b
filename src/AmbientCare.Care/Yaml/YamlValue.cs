using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Yaml;

public sealed record YamlEntry(string Key, Place Place, YamlValue Value);

/// <summary>
/// A scalar, list or mapping. Each <c>As</c> method gives the value in that form, or notes a mistake and gives nothing,
/// so that reading goes on to find the other mistakes. <paramref name="Name"/> is how messages refer to it.
/// </summary>
public sealed record YamlValue(Place Place, string Name, Mistakes Mistakes)
{
    public string? Text { get; init; }

    public bool IsQuoted { get; init; }

    public IReadOnlyList<YamlValue>? Items { get; init; }

    public IReadOnlyList<YamlEntry>? Entries { get; init; }

    public bool IsEmpty => !IsQuoted && Text is "" or "~" or "null";

    public void Wrong(string problemAndFix) => Mistakes.Add(Place, problemAndFix);

    public string? AsText()
    {
        if (Text is not null && !IsEmpty)
            return Text;
        Wrong(IsEmpty ? $"{Name} has no value. Give it one." : $"{Name} takes a single value. Put text that holds : {{ or [ in quotes.");
        return null;
    }

    public string? AsId() => Read(text => Ids.IsValid(text) ? text : null, _ => $"cannot be an id. {Ids.Hint}");

    /// <summary>One of the known words; <paramref name="noun"/> says what they are, as in "a room of this home".</summary>
    public string? AsOneOf(IEnumerable<string> known, string noun) => Read(
        text => known.Contains(text) ? text : null,
        text => $"is not {noun}. {(Mistakes.IsWorthGuessingAmong(known) ? Spelling.Suggest(text, known) : "Check its spelling.")}");

    public T? AsEnum<T>(string noun) where T : struct, Enum =>
        AsOneOf(Enum.GetValues<T>().Select(Wire.NameOf), noun) is { } name
            ? Enum.GetValues<T>().First(value => Wire.NameOf(value) == name)
            : null;

    public double? AsNumber(double least, double most) => Read(
        text => ParseNumber(text) is { } number && number >= least && number <= most ? number : (double?)null,
        text => $"is not a number from {least} to {most}." + (text.Contains(',') ? " Use a decimal point." : ""));

    public int? AsInteger(int least, int most) => Read(
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number : (int?)null,
        _ => $"is not a whole number from {least} to {most}.");

    public bool? AsBoolean() => Read(
        text => text.ToLowerInvariant() switch { "true" or "yes" or "on" => true, "false" or "no" or "off" => false, _ => (bool?)null },
        _ => "is neither true nor false.");

    public TimeSpan? AsDuration(TimeSpan least = default) => Read(
        text => Durations.Parse(text) is { } span && span >= least ? span : (TimeSpan?)null,
        text => Durations.Parse(text) is null
            ? $"is not a duration. {Durations.Hint}"
            : $"is too short. Use {Durations.Format(least)} or more.");

    /// <summary>A path, relative to the file that names it.</summary>
    public string? AsExistingFile() => Read(
        text => Path.Combine(Path.GetDirectoryName(Place.File) ?? "", text) is var path && File.Exists(path) ? path : null,
        _ => "is not a file. Give its path from the folder of this one.");

    /// <summary>The items of a list; a single value stands for a list of one.</summary>
    public IReadOnlyList<YamlValue> AsList() => Items ?? (IsEmpty ? [] : [this]);

    /// <summary>A mapping whose keys are the author's to choose.</summary>
    public IReadOnlyList<YamlEntry> AsEntries()
    {
        if (Entries is null && !IsEmpty)
            Wrong($"{Name} takes 'key: value' pairs, with a space after each colon.");
        return Entries ?? [];
    }

    /// <summary>A mapping that may hold only the known keys.</summary>
    public YamlFields AsFields(params IReadOnlyList<string> known) => new(this, known);

    public JsonElement AsJson() => JsonSerializer.SerializeToElement(ToNode(), Wire.Options);

    /// <summary>
    /// Reads a scalar in a form of the caller's; <paramref name="complaint"/> finishes a sentence that starts with the text.
    /// </summary>
    public T? Read<T>(Func<string, T?> parse, Func<string, string> complaint)
    {
        if (AsText() is not { } text)
            return default;
        var value = parse(text);
        if (value is null)
            Wrong($"{Spelling.Quote(text)} {complaint(text)}");
        return value;
    }

    private static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    private JsonNode? ToNode() => this switch
    {
        { Items: { } items } => new JsonArray([.. items.Select(item => item.ToNode())]),
        { Entries: { } entries } => new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.ToNode()))),
        { IsEmpty: true } => null,
        { IsQuoted: false } when bool.TryParse(Text, out var flag) => flag,
        { IsQuoted: false, Text: { } text } when ParseNumber(text) is { } number => number,
        _ => Text,
    };
}
