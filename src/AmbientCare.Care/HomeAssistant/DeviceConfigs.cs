using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.HomeAssistant;

/// <summary>
/// Describes the home and each resident as a Home Assistant device, whose entities read the retained state that is there anyway.
/// </summary>
internal sealed class DeviceConfigs(Home home, DiscoverySettings settings)
{
    private static readonly (Signal Sign, string Name, string Unit, string? Class)[] Vitals =
    [
        (Signal.HeartRate, "Heart rate", "bpm", null),
        (Signal.Spo2, "Oxygen saturation", "%", null),
        (Signal.Temperature, "Temperature", "°C", "temperature"),
        (Signal.Respiration, "Respiration", "/min", null),
        (Signal.Systolic, "Systolic pressure", "mmHg", null),
    ];

    public IEnumerable<BusMessage> All() => home.Residents.Select(OfResident).Prepend(OfHome());

    public static string TopicOf(string prefix, Home home, string resident) => TopicOf(prefix, IdOf(home.Id, resident));

    private static string TopicOf(string prefix, string id) => $"{prefix}/device/{id}/config";

    /// <summary>
    /// Home Assistant allows no '.', and '_' joins the parts, so a part that holds either gets a digest to keep it apart.
    /// </summary>
    private static string IdOf(params string[] parts)
    {
        var id = $"ambientcare_{string.Join('_', parts).Replace('.', '_')}";
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('/', parts))).AsSpan(0, 4));
        return parts.Any(part => part.AsSpan().ContainsAny('.', '_')) ? $"{id}_{digest}" : id;
    }

    private static IEnumerable<Entity> AlertEntities(string list, string count) =>
    [
        new("alerts", "Open alerts", count) { Measures = true },
        new("high_alert", "High alert", $"'ON' if {list} | selectattr('priority', 'eq', 'high') | list else 'OFF'")
        {
            Platform = "binary_sensor",
            Class = "safety",
        },
    ];

    /// <summary>
    /// What is absent must give None, which Home Assistant shows as unknown; an error would leave the last value standing.
    /// </summary>
    private static string Lookup(params string[] keys) =>
        $"value_json{string.Concat(keys.SkipLast(1).Select(key => $".get('{key}', {{}})"))}.get('{keys[^1]}')";

    private BusMessage OfHome() =>
        Config(
            IdOf(home.Id), new JsonObject { ["name"] = home.Id }, home.Topics.OpenAlerts,
            AlertEntities("value_json['items']", "value_json.total"));

    private BusMessage OfResident(Resident resident)
    {
        var signals = home.SensorsOf(resident).SelectMany(sensor => sensor.Signals).ToHashSet();
        var hasBeats = signals.Any(SignalKinds.HasBeats);
        var vitals = Vitals.Where(vital => signals.Contains(vital.Sign) || (vital.Sign == Signal.HeartRate && hasBeats)).ToList();
        List<Entity> entities = [new("presence", "Presence", Lookup("presence")), new("room", "Room", Lookup("room"))];
        entities.AddRange(AlertEntities("value_json.alerts", "value_json.alerts | count"));
        if (hasBeats)
            entities.Add(new("stress", "Stress", Lookup("stress", "score")) { Measures = true });
        if (vitals.Count > 0)
            entities.Add(new("news2", "NEWS2", Lookup("vitals", "score")) { Measures = true });
        entities.AddRange(
            from vital in vitals
            let value = Lookup("vitals", "signs", vital.Sign.Name(), "value")
            select new Entity(vital.Sign.Name(), vital.Name, value) { Measures = true, Unit = vital.Unit, Class = vital.Class });
        if (signals.Contains(Signal.Acc))
            entities.Add(new("posture", "Posture", Lookup("posture")));
        if (signals.Overlaps([Signal.Acc, Signal.Bed]))
            entities.Add(new("in_bed", "In bed", $"{{True: 'ON', False: 'OFF'}}.get({Lookup("inBed")})") { Platform = "binary_sensor" });

        var device = new JsonObject { ["name"] = settings.Names ? resident.Name : resident.Id, ["suggested_area"] = resident.Room };
        return Config(IdOf(home.Id, resident.Id), device, home.Topics.ResidentState(resident.Id), entities);
    }

    private BusMessage Config(string id, JsonObject device, string stateTopic, IEnumerable<Entity> entities)
    {
        device["identifiers"] = new JsonArray(id);
        var config = new JsonObject
        {
            ["device"] = device,
            ["origin"] = new JsonObject { ["name"] = "AmbientCare" },
            ["availability_topic"] = home.Topics.Status,
            ["state_topic"] = stateTopic,
            ["components"] = new JsonObject(entities.Select(entity => KeyValuePair.Create(entity.Key, (JsonNode?)entity.Describe(id)))),
        };
        return new BusMessage(TopicOf(settings.Prefix, id), Wire.Encode(config)) { Retained = true };
    }

    private sealed record Entity(string Key, string Name, string Expression)
    {
        public string Platform { get; init; } = "sensor";

        public bool Measures { get; init; }

        public string? Unit { get; init; }

        public string? Class { get; init; }

        public JsonObject Describe(string device)
        {
            (string Key, string? Value)[] options =
            [
                ("platform", Platform), ("unique_id", $"{device}.{Key}"), ("name", Name), ("value_template", $"{{{{ {Expression} }}}}"),
                ("state_class", Measures ? "measurement" : null), ("unit_of_measurement", Unit), ("device_class", Class),
            ];
            return new JsonObject(
                options.Where(one => one.Value is not null).Select(one => KeyValuePair.Create(one.Key, (JsonNode?)one.Value)));
        }
    }
}
