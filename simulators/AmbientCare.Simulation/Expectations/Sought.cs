using System.Text.Json;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Expectations;

/// <summary>What an expectation looks for. Whatever it leaves out may be anything.</summary>
public abstract record Sought
{
    internal abstract (string Key, object? Value)[] Keys { get; }

    /// <summary>Whose doings are worth showing when the expectation fails.</summary>
    internal virtual string? About => null;

    /// <summary>Two tests: whether a happening is of the kind that is sought, and if so whether it is right in every detail.</summary>
    internal abstract (Predicate<Happening> IsOfKind, Predicate<Happening> Fits) Tests(Topics topics);

    private protected static bool Allows(string? wanted, string? found) => wanted is null || wanted == found;
}

public sealed record SoughtEvent(string Type, string? Subject = null, Pattern? Data = null) : Sought
{
    public string? Resident { get; init; }

    public string? Room { get; init; }

    internal override (string, object?)[] Keys =>
        [("event", Type), ("subject", Subject), ("resident", Resident), ("room", Room), ("data", Data)];

    internal override string? About => Subject ?? Resident ?? Room;

    internal override (Predicate<Happening>, Predicate<Happening>) Tests(Topics topics) => (
        happening => happening.Publication?.EventType == Type,
        happening => Allows(Subject, happening.Subject) && happening.Publication!.Event is { } found
            && Allows(Resident, found.Resident) && Allows(Room, found.Room) && Data?.Matches(found.Data) != false);
}

public sealed record SoughtCommand(string Action, string? Device = null, Pattern? Args = null) : Sought
{
    public string? Rule { get; init; }

    internal override (string, object?)[] Keys => [("command", Action), ("device", Device), ("args", Args), ("rule", Rule)];

    internal override string? About => Device;

    internal override (Predicate<Happening>, Predicate<Happening>) Tests(Topics topics) => (
        happening => happening.Command?.Action == Action,
        happening => Allows(Device, happening.Subject) && Allows(Rule, happening.Command!.Rule)
            && Args?.Matches(Wire.ToElement(happening.Command.Args)) != false);
}

/// <summary>A message from anybody. Every publication counts, repeats too.</summary>
public sealed record SoughtMessage(string Topic, Pattern? Payload = null) : Sought
{
    internal override (string, object?)[] Keys => [("topic", Topic), ("payload", Payload)];

    internal override (Predicate<Happening>, Predicate<Happening>) Tests(Topics topics)
    {
        var filter = new TopicFilter(Topic, topics);
        return (
            happening => happening.Publication is { } published && filter.Matches(published.Message.Topic),
            happening => Payload?.Matches(happening.Publication!.Json) != false);
    }
}

/// <summary>A post that a webhook or the heartbeat's receiver took, or with <see cref="Refused"/> did not.</summary>
public sealed record SoughtPost(string Receiver, Pattern? Payload = null) : Sought
{
    public Pattern? Headers { get; init; }

    public bool Refused { get; init; }

    internal override (string, object?)[] Keys =>
        [("webhook", Receiver), ("payload", Payload), ("headers", Headers), ("refused", Refused ? true : null)];

    internal override (Predicate<Happening>, Predicate<Happening>) Tests(Topics topics) => (
        happening => happening.Post?.Receiver.Id == Receiver,
        happening => happening.PostRefused == Refused && Payload?.Matches(Running.Publication.AsJson(happening.Post!.Body)) != false
            && Headers?.Matches(Wire.ToElement(happening.Post!.Headers)) != false);
}

/// <summary>A pattern for JSON, in the grammar of rules' conditions.</summary>
public sealed class Pattern : IYamlText
{
    private readonly YamlValue source;
    private readonly Predicate<JsonElement> matches;

    internal Pattern(YamlValue source) => (this.source, matches) = (source, ValueMatcher.Read(source));

    /// <exception cref="InvalidDataException">The text is not a pattern.</exception>
    public static Pattern Parse(string yaml)
    {
        var mistakes = new Mistakes();
        var pattern = new Pattern(YamlFile.Parse(yaml, "pattern", mistakes));
        mistakes.ThrowIfAny();
        return pattern;
    }

    public bool Matches(JsonElement json) => matches(json);

    public override string ToString() => YamlText.Of(source);
}
