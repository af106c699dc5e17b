using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Rules;

/// <summary>Reads one rule.</summary>
internal sealed class RuleReader(RuleVocabulary vocabulary)
{
    // These are how rules are carried out; a rule that reacted to them would feed on itself.
    private static readonly string[] Plumbing =
        [EventTypes.RuleFired, EventTypes.RuleUndone, EventTypes.AttentionNeeded, EventTypes.AttentionWithdrawn, EventTypes.CommandIssued];

    private static readonly Dictionary<string, DeviceKind> Kinds = Enum.GetValues<DeviceKind>().ToDictionary(Wire.NameOf);

    public Rule? Read(YamlValue value)
    {
        var fields = value.AsFields("name", "when", "if", "unless", "for", "until", "cooldown", "do", "undo-on", "undo-after");
        var name = fields.Required("name", "calm-the-room")?.AsId();
        var when = ReadEvents(fields.Required("when", EventTypes.StressHigh));
        var undoOn = ReadEvents(fields["undo-on"]);
        var wait = fields["for"]?.AsDuration() ?? default;
        var actions = fields.Required("do", "[{ alert: low }]")?.AsList() ?? [];
        if (fields["do"] is { } empty && actions.Count == 0)
            empty.Wrong("'do' is empty. Give it an alert or a device action.");
        if (fields["until"] is { } until && fields["for"] is null)
            until.Wrong("'until' ends the wait that 'for' starts. Add 'for', or use 'undo-on'.");
        if (when.Intersect(undoOn).FirstOrDefault() is { } both)
            fields["undo-on"]!.Wrong($"'{both}' both starts and undoes this rule. Keep it in one place.");

        var opposites = wait > TimeSpan.Zero ? when.Select(EventCatalog.EndOf).OfType<string>().Except(when) : [];
        var byForm = actions.ToLookup(action => action.Entries?.FirstOrDefault(entry => entry.Key is "alert" or "best-of")?.Key);
        var rule = new Rule(name ?? "", when)
        {
            Condition = ReadCondition(fields, when),
            For = wait,
            Until = [.. undoOn.Union(fields["until"] is null ? opposites : ReadEvents(fields["until"]))],
            Cooldown = fields["cooldown"]?.AsDuration() ?? default,
            Alerts = [.. byForm["alert"].Select(action => ReadAlert(action, when))],
            Devices = [.. byForm[null].Select(ReadDeviceAction).OfType<DeviceAction>()],
            BestOf = ReadBestOf([.. byForm["best-of"]], when),
            UndoOn = undoOn,
            UndoAfter = fields["undo-after"]?.AsDuration(TimeSpan.FromSeconds(1)),
        };
        return name is null ? null : rule;
    }

    private static List<string> ReadEvents(YamlValue? value)
    {
        if (value?.AsList() is [])
            value.Wrong($"{value.Name} names no event. Give one, such as {EventTypes.StressHigh}.");
        return [.. (value?.AsList() ?? []).Select(item => item.AsOneOf(EventCatalog.Types.Except(Plumbing), "an event that rules follow"))
            .OfType<string>()];
    }

    private static AlertAction ReadAlert(YamlValue value, IReadOnlyList<string> when)
    {
        var fields = value.AsFields("alert", "message", "cause");
        var priority = fields["alert"]!.AsEnum<Priority>("a priority") ?? Priority.Low;
        if (priority == Priority.High && when.Any(type => type.StartsWith("stress.", StringComparison.Ordinal)))
            fields["alert"]!.Wrong("stress is too soft a signal for a high alert. Use medium or low.");
        return new AlertAction(
            priority, fields["cause"]?.AsId(),
            fields["message"] is { } message ? MessageTemplate.Read(message, when) : MessageTemplate.Plain);
    }

    private RuleCondition ReadCondition(YamlFields fields, IReadOnlyList<string> when)
    {
        var reader = new ConditionReader(vocabulary, when);
        var needed = fields["if"] is { } yes ? reader.Read(yes) : _ => true;
        var barred = fields["unless"] is { } no ? reader.Read(no) : _ => false;
        return situation => needed(situation) && !barred(situation);
    }

    private List<DeviceAction?> ReadBestOf(List<YamlValue> values, IReadOnlyList<string> when)
    {
        if (values.Count == 0)
            return [];
        values.ElementAtOrDefault(1)?.Wrong("a rule can have one 'best-of'. Put all the options in the first.");
        var listed = values[0].AsFields("best-of")["best-of"]!;
        if (when.Any(type => type != EventTypes.StressHigh))
            listed.Wrong($"'best-of' chooses what calms someone. Use it with 'when: {EventTypes.StressHigh}'.");
        if (listed.AsList().Count < 2)
            listed.Wrong("'best-of' takes a list of two or more: a speaker that plays, a light, a robot's visit, or the word 'nothing'.");

        List<DeviceAction?> options = [];
        foreach (var value in listed.AsList())
        {
            var option = value.Text == "nothing" ? null : ReadDeviceAction(value);
            if (option is null && value.Text != "nothing")
                continue;
            if (option is not null && option.AsComfort() is null)
                value.Wrong("this is not a calming action. Use a speaker with 'play', a light, a robot's visit, or the word 'nothing'.");
            else if (options.Exists(other => other?.AsComfort() == option?.AsComfort()))
                value.Wrong("'best-of' has one of this kind already, and could not tell them apart. Keep one.");
            options.Add(option);
        }

        return options;
    }

    private DeviceAction? ReadDeviceAction(YamlValue value)
    {
        var fields = value.AsFields("device", "action", "args", "room", "priority", "unless-brighter", "alert");
        var named = fields.Required("device", "light', or to call staff 'alert: low")
            ?.AsOneOf(Kinds.Keys.Concat(vocabulary.Devices.Select(device => device.Id)), "a kind of device or a device of this home");
        if (named is null)
            return null;

        var device = Kinds.TryGetValue(named, out var kind) ? null : vocabulary.Devices.First(one => one.Id == named);
        kind = device?.Kind ?? kind;
        // Only the dispatcher may order assistance, since only it knows that the rail is gripped.
        var allowed = kind.Actions().Except([DeviceActions.Assist]).ToList();
        if (fields.Required("action", allowed[0])
            ?.AsOneOf(allowed, $"something that a rule can ask of a {Wire.NameOf(kind)}") is not { } action)
        {
            return null;
        }

        if (kind != DeviceKind.Light)
            fields["unless-brighter"]?.Wrong("'unless-brighter' is for lights. Remove it.");
        var usualPriority = kind == DeviceKind.Handrail ? Priority.High : Priority.Medium;
        return new DeviceAction(
            kind, action, ReadArgs(fields, kind, action), fields["priority"]?.AsEnum<Priority>("a priority") ?? usualPriority)
        {
            Device = device?.Id,
            Room = fields["room"]?.AsOneOf(vocabulary.Rooms, "a room of this home"),
            UnlessBrighter = fields["unless-brighter"]?.AsBoolean() ?? false,
        };
    }

    private static ImmutableSortedDictionary<string, JsonElement> ReadArgs(YamlFields fields, DeviceKind kind, string action)
    {
        var none = ImmutableSortedDictionary<string, JsonElement>.Empty;
        if (action == DeviceActions.Set)
        {
            var settings = fields.Required("args", $"{{ {Setting.Of(kind).First().Name}: ... }}");
            if (settings is { IsEmpty: true } or { Entries: [] })
                settings.Wrong("'args' sets nothing. Give a setting.");
            return settings is null ? none : Setting.Read(settings, kind);
        }

        var known = action switch { DeviceActions.Deliver => "item", DeviceActions.Visit => "say", _ => null };
        if (known is null)
            fields["args"]?.Wrong($"'{action}' takes no 'args'. Remove them.");
        return known is not null && fields["args"]?.AsFields(known)[known]?.AsText() is { } text
            ? none.Add(known, Wire.ToElement(text))
            : none;
    }
}
