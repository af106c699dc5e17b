using System.Text.Json;
using AmbientCare.Care.Log;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Expectations;

/// <summary>A publication, a post or a step, as expectations see it and as a failure tells of it.</summary>
internal sealed record Happening(TimeSpan At, long Sequence)
{
    private const int LongestLine = 180;
    private const int IdLength = 20;
    private static readonly string[] Unhelpful = ["subject", "resident", "room", "time", "actions", "undoable"];

    public Publication? Publication { get; init; }

    /// <summary>An event's subject, or a command's device.</summary>
    public string? Subject { get; init; }

    public DeviceCommand? Command { get; init; }

    public WebhookPost? Post { get; init; }

    public bool PostRefused { get; init; }

    public ScenarioStep? Step { get; init; }

    /// <summary>Readings, routine assessments and the platform's notes to itself would bury the rest.</summary>
    public bool IsNoteworthy => Publication is null || Command is not null
        || (Publication.EventType is { } type && EventClasses.Of(type) != EventClass.Routine && type is not (EventTypes.DeviceChanged
            or EventTypes.CommandIssued or EventTypes.CommandAccepted or EventTypes.AttentionNeeded or EventTypes.AttentionWithdrawn));

    public bool Concerns(string id) =>
        Subject == id || (Publication?.Event is { } happened && (happened.Resident == id || happened.Room == id));

    public override string ToString()
    {
        var text = this switch
        {
            { Step: not null } => $"step {Step}",
            { Command: not null } => $"command {Command.Action} to {Subject} {YamlText.Of(Wire.ToElement(Command.Args))}",
            { Post: not null } => $"post to {Post.Receiver.Id}{(PostRefused ? ", refused" : "")}: {Gist(Publication.AsJson(Post.Body))}",
            { Publication.Event: { } happened } => $"{happened.Type} {Subject} {Brief(happened.Data)}",
            _ => $"{Publication!.Message.Topic} {YamlText.Of(Publication.Json)}",
        };
        return $"{Moments.Format(At),12}  {(text.Length > LongestLine ? text[..LongestLine] + "..." : text.TrimEnd())}";
    }

    /// <summary>Without what the line says already, and the ids, which mean nothing to a reader.</summary>
    private static string Brief(JsonElement data) => data.GetPropertyCount() == 0 ? "" : YamlText.Mapping(
        from entry in data.EnumerateObject()
        where !Unhelpful.Contains(entry.Name) && !(entry.Value.ToString() is { Length: IdLength } text && text.All(char.IsAsciiHexDigit))
        select (entry.Name, (object?)entry.Value));

    private static string Gist(JsonElement body) => ValueMatcher.Member(body, "type") is { ValueKind: JsonValueKind.String } type
        ? $"{type} {ValueMatcher.Member(body, "subject")}"
        : YamlText.Of(body);
}
