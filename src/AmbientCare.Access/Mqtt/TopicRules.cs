using AmbientCare.Access.Roles;
using AmbientCare.Care.Homes;

namespace AmbientCare.Access.Mqtt;

internal readonly record struct TopicRule(string Filter, bool Writes);

/// <summary>
/// Who may read and publish where. The embedded broker and Mosquitto's ACL both follow from this, and what it does not give is refused.
/// </summary>
internal static class TopicRules
{
    private static readonly (string Request, Permission Needs)[] StaffRequests =
    [
        ("alerts/+/acknowledge", Permission.GiveCare), ("alerts/+/resolve", Permission.GiveCare), ("alerts/+/shelve", Permission.GiveCare),
        ("alerts/+/approve", Permission.ApproveMedicine), ("alerts/+/decline", Permission.ApproveMedicine),
        ("residents/+/presence", Permission.GiveCare), ("residents/+/dose", Permission.GiveCare),
        ("residents/+/rating", Permission.GiveCare), ("residents/+/observations", Permission.GiveCare),
        ("residents/+/pause", Permission.GiveCare), ("residents/+/resume", Permission.GiveCare),
        ("residents/+/comfort", Permission.GiveCare),
    ];

    public static IEnumerable<TopicRule> Of(IReadOnlyList<Grant> grants, IReadOnlyList<Home> homes) =>
        (from home in homes
         from grant in grants
         where grant.Covers(home.Id)
         from rule in Of(grant, home)
         select rule).Concat(OfHomeAssistant(grants, homes)).Distinct();

    /// <summary>The platform's own, on a broker that is not its own.</summary>
    public static IEnumerable<string> OfPlatform(Home home) =>
    [
        $"{home.Topics.Root}/#",
        .. Protocols(home).SelectMany(protocol => protocol.Says.Concat(protocol.Hears)),
        .. home.Discovery is { Prefix: var prefix } ? [Configs(prefix), Birth(prefix)] : Array.Empty<string>(),
    ];

    private static IEnumerable<TopicRule> Of(Grant grant, Home home) => grant.Role switch
    {
        Role.Sensor => grant.For.SelectMany(id => OfSensor(id, home)),
        Role.Device => grant.For.SelectMany(id => OfDevice(id, home)),
        Role.Integrator => Read(grant.Events.Select(type => home.Topics.Event(type, "+"))),
        Role.Administrator => [.. Read([$"{home.Topics.Root}/#"]), .. Requests(grant.Role, home)],
        _ => [.. Read([home.Topics.Event("+", "+"), home.Topics.DeviceState("+"), .. States(home)]), .. Requests(grant.Role, home)],
    };

    private static IEnumerable<TopicRule> OfSensor(string id, Home home) => id == Grant.Every
        ? [.. Write([home.Topics.Reading("+", "+")]), .. home.Sensors.SelectMany(sensor => OfForeign(sensor.Protocol))]
        : [.. Write([home.Topics.Reading(id, "+")]), .. OfForeign(home.FindSensor(id)?.Protocol)];

    private static IEnumerable<TopicRule> OfDevice(string id, Home home)
    {
        var level = id == Grant.Every ? "+" : id;
        var protocols = id == Grant.Every ? home.Devices.Select(device => device.Protocol) : [home.FindDevice(id)?.Protocol];
        return
        [
            .. Read([home.Topics.Commands(level)]), .. Write([home.Topics.Replies(level), home.Topics.DeviceState(level)]),
            .. protocols.SelectMany(OfForeign),
        ];
    }

    /// <summary>A home file could put another protocol's topics among some home's own. That gives nobody a way in.</summary>
    private static IEnumerable<TopicRule> OfForeign(ForeignProtocol? protocol) =>
        protocol is null || protocol.Topic.StartsWith("ambientcare/", StringComparison.Ordinal)
            ? []
            : [.. Read(protocol.Hears), .. Write(protocol.Says)];

    /// <summary>
    /// Homes that share a prefix share its topics, so those are only for someone who may see all that each home puts there.
    /// </summary>
    private static IEnumerable<TopicRule> OfHomeAssistant(IReadOnlyList<Grant> grants, IReadOnlyList<Home> homes)
    {
        IEnumerable<Grant> In(Home home) => grants.Where(grant =>
            grant.Covers(home.Id) && grant.Role.Has(Permission.ReadEvents) && grant.For.Contains(Grant.HomeAssistant));
        var prefixes =
            from home in homes
            where home.Discovery is not null
            group home by home.Discovery!.Prefix into sharing
            where sharing.All(home => In(home).Any(grant => grant.Role.IsStaff() || !home.Discovery!.Names))
            select sharing.Key;
        return
        [
            .. Read(homes.Where(home => In(home).Any()).SelectMany(States)),
            .. prefixes.SelectMany(prefix => Read([Configs(prefix)]).Concat(Write([Birth(prefix)]))),
        ];
    }

    private static IEnumerable<TopicRule> Requests(Role role, Home home) =>
        Write(StaffRequests.Where(request => role.Has(request.Needs)).Select(request => $"{home.Topics.Root}/staff/{request.Request}"));

    private static IEnumerable<ForeignProtocol> Protocols(Home home) =>
        home.Sensors.Select(sensor => sensor.Protocol).Concat(home.Devices.Select(device => device.Protocol)).OfType<ForeignProtocol>();

    private static string[] States(Home home) => [home.Topics.ResidentState("+"), home.Topics.OpenAlerts, home.Topics.Status];

    private static string Configs(string prefix) => $"{prefix}/device/+/config";

    private static string Birth(string prefix) => $"{prefix}/status";

    private static IEnumerable<TopicRule> Read(IEnumerable<string> filters) => filters.Select(filter => new TopicRule(filter, false));

    private static IEnumerable<TopicRule> Write(IEnumerable<string> filters) => filters.Select(filter => new TopicRule(filter, true));
}
