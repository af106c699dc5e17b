using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Expectations;

/// <summary>Reads what an expectation looks for, and checks every name in it against the home.</summary>
internal sealed class SoughtReader(IReadOnlyList<Home> homes)
{
    public static readonly string[] Kinds = ["event", "command", "topic", "webhook"];

    private static readonly string[] Actions = [.. Enum.GetValues<DeviceKind>().SelectMany(DeviceKinds.Actions).Distinct()];

    private readonly Vocabulary vocabulary = new(homes);

    /// <summary><paramref name="key"/> is one of <see cref="Kinds"/>, or <c>never</c>, which names an event or an action.</summary>
    public Sought? Read(YamlValue value, string key, string[] otherKeys)
    {
        YamlFields Fields(params string[] own) => value.AsFields([key, .. own, .. otherKeys]);
        var named = value.Under(key)!;
        var name = key switch
        {
            "event" => named.AsOneOf(EventCatalog.Types, "an event"),
            "command" => named.AsOneOf(Actions, "an action"),
            "never" => named.AsOneOf([.. EventCatalog.Types, .. Actions], "an event or an action"),
            "topic" => vocabulary.Filter(named),
            _ => vocabulary.Receiver(named),
        };
        return name is null ? null : key switch
        {
            "topic" => new SoughtMessage(name, PatternOf(Fields("payload")["payload"])),
            "webhook" => ReadPost(name, Fields("payload", "headers", "refused")),
            _ when Actions.Contains(name) => ReadCommand(named, Fields("device", "args", "rule")),
            _ => ReadEvent(name, Fields("subject", "resident", "room", "data")),
        };
    }

    private static Pattern? PatternOf(YamlValue? value) => value is null ? null : new Pattern(value);

    private static SoughtPost ReadPost(string receiver, YamlFields fields) =>
        new(receiver, PatternOf(fields["payload"]))
        {
            Headers = PatternOf(fields["headers"]),
            Refused = fields["refused"]?.AsBoolean() ?? false,
        };

    private void CheckAlert(YamlValue data)
    {
        foreach (var priority in data.Under("priority")?.AsList() ?? [])
            priority.AsEnum<Priority>("a priority");
        foreach (var cause in data.Under("cause")?.AsList() ?? [])
            vocabulary.Cause(cause);
    }

    private static string[] ArgsOf(string action, Device? device) => action switch
    {
        DeviceActions.Set => [.. Enum.GetValues<DeviceKind>().Where(kind => kind == (device?.Kind ?? kind))
            .SelectMany(kind => SimulatedFixture.UsualSettings(kind).Keys)],
        DeviceActions.Cancel => ["command"],
        _ => ["room", "resident", "item", "say"],
    };

    private SoughtEvent ReadEvent(string type, YamlFields fields)
    {
        if (fields["data"] is { } data)
        {
            EventCatalog.CheckDataKeys(data, [type]);
            if (type.StartsWith("alert.", StringComparison.Ordinal))
                CheckAlert(data);
        }

        return new SoughtEvent(type, vocabulary.Subject(fields["subject"], type), PatternOf(fields["data"]))
        {
            Resident = vocabulary.Resident(fields["resident"])?.Id,
            Room = vocabulary.Room(fields["room"]),
        };
    }

    private SoughtCommand ReadCommand(YamlValue action, YamlFields fields)
    {
        var device = vocabulary.Device(fields["device"]);
        if (device is not null)
            action.AsOneOf(device.Kind.Actions(), $"an action of {device.Id}");
        var args = fields["args"]?.AsFields(ArgsOf(action.Text!, device));
        foreach (var resident in args?.List("resident") ?? [])
            vocabulary.Resident(resident);
        foreach (var room in args?.List("room") ?? [])
            vocabulary.Room(room);

        var rules = homes.SelectMany(home => home.Rules).Select(rule => rule.Name).Append("care-plan");
        var named = fields["rule"]?.AsOneOf(rules, "a rule of this home");
        return new SoughtCommand(action.Text!, device?.Id, PatternOf(fields["args"])) { Rule = named };
    }
}
