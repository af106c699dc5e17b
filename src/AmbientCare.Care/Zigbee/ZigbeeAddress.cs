using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Zigbee;

/// <summary>
/// A device's friendly <paramref name="Name"/> at the Zigbee2MQTT bridge that publishes under <paramref name="BaseTopic"/>.
/// </summary>
internal sealed record ZigbeeAddress(string BaseTopic, string Name) : ForeignProtocol
{
    public const string Protocol = "zigbee2mqtt";

    public static readonly string[] Keys = ["name", "base-topic"];

    /// <summary>For a button, the only actions that call; empty if all do.</summary>
    public IReadOnlyList<string> Actions { get; init; } = [];

    public override string Topic => $"{BaseTopic}/{Name}";

    public string BridgeTopic => $"{BaseTopic}/bridge/state";

    public IEnumerable<string> Filters => [Topic, $"{Topic}/availability", BridgeTopic];

    public override IEnumerable<string> Says => Filters;

    public override IEnumerable<string> Hears => [$"{Topic}/set", $"{Topic}/get"];

    public override string Bridge => BaseTopic;

    public static ZigbeeAddress Read(YamlFields fields)
    {
        var name = fields.Required("name", "room-1/lamp")?.AsTopicLevels();
        if (name?.Split('/') is ["bridge", ..] or [_, .., "set" or "get" or "availability"])
            fields["name"]!.Wrong($"{Spelling.Quote(name)} is one of Zigbee2MQTT's own topics. Give the device's friendly name alone.");
        var baseTopic = fields["base-topic"]?.AsTopicLevels() ?? Protocol;
        if (name?.StartsWith($"{baseTopic}/", StringComparison.Ordinal) == true)
            fields["name"]!.Wrong($"{Spelling.Quote(name)} is a whole topic. Leave out '{baseTopic}/'.");
        return new ZigbeeAddress(baseTopic, name ?? "")
        {
            Actions = [.. fields.List("actions").Select(action => action.AsText()).OfType<string>()],
        };
    }
}
