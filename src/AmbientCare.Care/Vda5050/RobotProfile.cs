using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Vda5050;

/// <summary>One of a robot's own actions. In its parameters, <c>{item}</c> and the like stand for the command's arguments.</summary>
public sealed record RobotAction(string Type, ImmutableSortedDictionary<string, JsonElement> Parameters);

/// <summary>A VDA 5050 robot as the home file describes it. Its <paramref name="Actions"/> are keyed by when they are done.</summary>
public sealed record RobotProfile(
    string Interface, string Manufacturer, string Serial, string Version, IReadOnlyDictionary<string, RobotAction> Actions)
        : ForeignProtocol
{
    internal const string Name = "vda5050";
    internal const string Collect = "collect";
    internal const string PutBack = "put-back";

    internal static readonly string[] Keys = ["manufacturer", "serial", "version", "interface", "actions", "collect-from"];
    private static readonly string[] Occasions = [Collect, DeviceActions.Deliver, PutBack, DeviceActions.Visit, DeviceActions.Return];

    /// <summary>Where it fetches medicine, if not in the room where it parks.</summary>
    public string? CollectFrom { get; init; }

    public override string Topic => $"{Interface}/v2/{Manufacturer}/{Serial}";

    public override IEnumerable<string> Says => [$"{Topic}/state", $"{Topic}/connection", $"{Topic}/visualization", $"{Topic}/factsheet"];

    public override IEnumerable<string> Hears => [$"{Topic}/order", $"{Topic}/instantActions"];

    /// <summary>A message to or from this robot: the header, and then the keys of the body.</summary>
    public byte[] Encode(long headerId, DateTimeOffset now, object body)
    {
        var timestamp = now.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.ff'Z'", CultureInfo.InvariantCulture);
        var header = new { headerId, timestamp, Version, Manufacturer, serialNumber = Serial };
        var members = Wire.ToElement(header).EnumerateObject().Concat(Wire.ToElement(body).EnumerateObject());
        return Wire.Encode(new OrderedDictionary<string, JsonElement>(members.Select(one => KeyValuePair.Create(one.Name, one.Value))));
    }

    internal static RobotProfile Read(YamlFields device, IReadOnlySet<string> rooms)
    {
        var given = device["actions"]?.AsFields(Occasions);
        var actions = Occasions.Where(name => given?[name] is not null).ToDictionary(name => name, name => ReadAction(given![name]!));
        if ((device["collect-from"] ?? given?[PutBack]) is { } needsCollect && !actions.ContainsKey(Collect))
            needsCollect.Wrong($"{needsCollect.Name} is for a robot that fetches medicine. Add 'collect' to 'actions', or remove this.");
        return new RobotProfile(
            ReadLevel(device["interface"]) ?? "uagv",
            ReadLevel(device.Required("manufacturer", "acme")) ?? "",
            ReadLevel(device.Required("serial", "0001")) ?? "",
            ReadVersion(device["version"]) ?? "2.0.0",
            actions)
        {
            CollectFrom = device["collect-from"]?.AsOneOf(rooms, "a room of this home"),
        };
    }

    private static string? ReadLevel(YamlValue? value) => value?.Read(
        text => text.Length is > 0 and <= 128 && !text.Any(c => c is '/' or '+' or '#' or '$' || char.IsControl(c)) ? text : null,
        _ => "cannot be part of a topic. Use up to 128 characters, and none of / + # $.");

    private static string? ReadVersion(YamlValue? value) => value?.Read(
        text => text switch { "2.0" or "2.1" => $"{text}.0", ['2', '.', '0' or '1', '.', >= '0' and <= '9'] => text, _ => null },
        _ => "is not a version of VDA 5050 that is spoken here. Use 2.0.0 or 2.1.0, whichever the robot sends.");

    private static RobotAction ReadAction(YamlValue value)
    {
        var fields = value.Entries is null ? null : value.AsFields("type", "parameters");
        var parameters = fields?["parameters"]?.AsEntries() ?? [];
        foreach (var empty in parameters.Where(parameter => parameter.Value.IsEmpty))
            empty.Value.Wrong($"{empty.Value.Name} has no value. Give it one.");
        return new RobotAction(
            (fields is null ? value : fields.Required("type", "drop"))?.AsText() ?? "",
            parameters.ToImmutableSortedDictionary(entry => entry.Key, entry => entry.Value.AsJson(), StringComparer.Ordinal));
    }
}
