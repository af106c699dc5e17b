using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>Something whose <see cref="object.ToString"/> is YAML on one line.</summary>
internal interface IYamlText;

/// <summary>Writes values as YAML on one line, the way that scenario files spell them.</summary>
internal static partial class YamlText
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Keys without a value are left out.</summary>
    public static string Mapping(params IEnumerable<(string Key, object? Value)> entries)
    {
        var given = entries.Where(entry => entry.Value is not null);
        var text = string.Join(", ", given.Select(entry => $"{Of(entry.Key)}: {Of(entry.Value!)}"));
        return text == "" ? "{}" : $"{{ {text} }}";
    }

    public static string Of(object value) => value switch
    {
        IYamlText or int or double => value.ToString()!,
        bool flag => flag ? "true" : "false",
        string text when Word().IsMatch(text) && !bool.TryParse(text, out _) && text != "null" => text,
        string text => Quoted(text),
        TimeSpan span => (span < TimeSpan.Zero ? "-" : "") + Durations.Format(span.Duration()),
        Enum name => JsonNamingPolicy.KebabCaseLower.ConvertName(name.ToString()),
        JsonElement { ValueKind: JsonValueKind.Object } json =>
            Mapping(json.EnumerateObject().Select(one => (one.Name, (object?)one.Value))),
        JsonElement { ValueKind: JsonValueKind.Array } json => Of(json.EnumerateArray().Cast<object>()),
        JsonElement { ValueKind: JsonValueKind.String } json => Of(json.GetString()!),
        JsonElement json => json.GetRawText(),
        YamlValue { Entries: { } entries } => Mapping(entries.Select(entry => (entry.Key, (object?)entry.Value))),
        YamlValue { Items: { } items } => Of(items),
        YamlValue { IsEmpty: true } => "null",
        YamlValue { IsQuoted: false, Text: { } text } when Plain().IsMatch(text) => text,
        YamlValue scalar => Quoted(scalar.Text!),
        IEnumerable<(string, object?)> entries => Mapping(entries),
        IEnumerable<object> items => $"[{string.Join(", ", items.Select(Of))}]",
        _ => throw new ArgumentException($"A {value.GetType().Name} has no form in a scenario file.", nameof(value)),
    };

    /// <summary>A duration that may start with a sign.</summary>
    public static TimeSpan? ParseSignedDuration(string text) =>
        text is ['-', .. var rest] ? -Durations.Parse(rest.Trim()) : Durations.Parse(text.TrimStart('+', ' '));

    private static string Quoted(string text) => JsonSerializer.Serialize(text, Readable);

    [GeneratedRegex(@"^[A-Za-z/][A-Za-z0-9_./+-]*\z")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[+-]?[A-Za-z0-9_.][A-Za-z0-9_./+-]*\z")]
    private static partial Regex Plain();
}
