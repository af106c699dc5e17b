using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AmbientCare.Care.Records.Erasing;

/// <summary>
/// Finds a resident, and the sensors that were theirs, in the JSON of any event or state. It looks only under keys that hold ids or
/// prose, because an id can be any word: erasing a resident called <c>high</c> must not touch an alert's priority.
/// </summary>
internal sealed partial class Traces(string resident, IReadOnlySet<string> sensors)
{
    /// <summary>What stands in for them where something else must carry on. No real id starts so.</summary>
    public const string Nobody = "_erased";

    private static readonly string[] IdKeys = ["resident", "subject", "sensor", "bedside", "value"];
    private static readonly string[] ProseKeys = ["message", "reason", "topic", "detail", "part", "note", "say", "text", "what"];

    public IReadOnlySet<string> Sensors => sensors;

    public bool IsTheirs(string id) => id == resident || sensors.Contains(id);

    /// <summary>Whether anything in it is said to concern them.</summary>
    public bool Concerns(JsonNode? node) => node switch
    {
        JsonObject fields => fields.Any(field => (field.Key == "resident" && TextOf(field.Value) == resident) || Concerns(field.Value)),
        JsonArray items => items.Any(Concerns),
        _ => false,
    };

    public bool AreMentionedIn(JsonElement data) => Redact(JsonNode.Parse(data.GetRawText()));

    /// <summary>Takes every item that concerns them out of its list. True if there was any.</summary>
    public bool DropItems(JsonNode? node) => node switch
    {
        JsonObject fields => fields.Select(field => DropItems(field.Value)).ToList().Contains(true),
        JsonArray items => items.RemoveAll(Concerns) > 0,
        _ => false,
    };

    /// <summary>Puts <see cref="Nobody"/> for each of their ids. True if there was any.</summary>
    public bool Redact(JsonNode? node) => node switch
    {
        JsonObject fields => fields.ToList().ConvertAll(field => Redact(fields, field.Key)).Contains(true),
        JsonArray items => items.ToList().ConvertAll(Redact).Contains(true),
        _ => false,
    };

    private static string? TextOf(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : null;

    [GeneratedRegex("[A-Za-z0-9](?:[A-Za-z0-9_.-]*[A-Za-z0-9_-])?")]
    private static partial Regex Word();

    private bool Redact(JsonObject fields, string key)
    {
        if (TextOf(fields[key]) is not { } text)
            return Redact(fields[key]);
        var redacted = (IdKeys.Contains(key) && IsTheirs(text)) || (key == "account" && sensors.Contains(text)) ? Nobody
            : ProseKeys.Contains(key) ? Word().Replace(text, word => IsTheirs(word.Value) ? Nobody : word.Value)
            : text;
        if (redacted != text)
            fields[key] = redacted;
        return redacted != text;
    }
}
