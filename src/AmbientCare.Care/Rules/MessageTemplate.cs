using System.Text.Json;
using System.Text.RegularExpressions;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Rules;

/// <summary>
/// An alert's sentence, with <c>{subject}</c>, <c>{resident}</c>, <c>{room}</c>, <c>{type}</c> and <c>{data.KEY}</c> to fill in.
/// </summary>
internal sealed partial record MessageTemplate(string Text)
{
    private const string DataPrefix = "data.";

    public static MessageTemplate Plain { get; } = new("{subject}: {type}");

    public static MessageTemplate Read(YamlValue value, IReadOnlyList<string> events)
    {
        var text = value.AsText() ?? "";
        string[] known =
            ["subject", "resident", "room", "type", .. events.SelectMany(EventCatalog.DataKeys).Select(key => DataPrefix + key)];
        foreach (var name in Placeholder().Matches(text).Select(match => match.Groups[1].Value).Except(known))
            value.Wrong($"{Spelling.Quote(name)} is nothing that the message can fill in. {Spelling.Suggest(name, known)}");
        return new MessageTemplate(text);
    }

    public string Fill(CloudEvent happened) => Placeholder().Replace(Text, match => match.Groups[1].Value switch
    {
        "subject" => happened.Subject,
        "resident" => happened.Resident ?? "nobody in particular",
        "room" => happened.Room ?? "the home",
        "type" => happened.Type,
        var name => Spell(ValueMatcher.Member(happened.Data, name[DataPrefix.Length..])),
    });

    private static string Spell(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => string.Join(", ", json.EnumerateArray().Select(Spell)),
        JsonValueKind.Undefined or JsonValueKind.Null => "unknown",
        _ => json.ToString(),
    };

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Placeholder();
}
