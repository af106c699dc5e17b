using System.Collections.Frozen;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.HomeAssistant;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>A care home as its file describes it. Every id that one part gives for another is known to exist.</summary>
public sealed class Home(
    string id, IReadOnlyList<Room> rooms, IReadOnlyList<Resident> residents, IReadOnlyList<Sensor> sensors, IReadOnlyList<Device> devices)
{
    private readonly FrozenDictionary<string, Room> roomsById = rooms.ToFrozenDictionary(room => room.Id);
    private readonly FrozenDictionary<string, Resident> residentsById = residents.ToFrozenDictionary(resident => resident.Id);
    private readonly FrozenDictionary<string, Sensor> sensorsById = sensors.ToFrozenDictionary(sensor => sensor.Id);
    private readonly FrozenDictionary<string, Device> devicesById = devices.ToFrozenDictionary(device => device.Id);
    private readonly ILookup<string?, Sensor> sensorsByResident = sensors.ToLookup(sensor => sensor.Resident);
    private readonly ILookup<string?, Sensor> sensorsByRoom = sensors.ToLookup(sensor => sensor.Room);
    private readonly ILookup<string, Resident> residentsByRoom = residents.ToLookup(resident => resident.Room);
    private readonly ILookup<DeviceKind, Device> devicesByKind = devices.ToLookup(device => device.Kind);
    private readonly ILookup<string, Device> devicesByRoom = devices.ToLookup(device => device.Room);

    public string Id => id;

    public Topics Topics { get; } = new(id);

    public IReadOnlyList<Room> Rooms => rooms;

    public IReadOnlyList<Resident> Residents => residents;

    public IReadOnlyList<Sensor> Sensors => sensors;

    public IReadOnlyList<Device> Devices => devices;

    public required TimeZoneInfo Zone { get; init; }

    public required DailyWindow Night { get; init; }

    public required StressSettings Stress { get; init; }

    public required AlertPolicy Alerts { get; init; }

    public required Retention Retention { get; init; }

    /// <summary>The longest that someone who has started to rise should wait for a handrail before staff are told.</summary>
    public required TimeSpan HandrailWithin { get; init; }

    /// <summary>The safety rules, then the home's own or the standard ones.</summary>
    public required IReadOnlyList<Rule> Rules { get; init; }

    public required IReadOnlyList<Webhook> Webhooks { get; init; }

    public Heartbeat? Heartbeat { get; init; }

    public IEnumerable<Receiver> Receivers => Webhooks.Select(webhook => webhook.Receiver).Append(Heartbeat?.Receiver).OfType<Receiver>();

    internal RouteGraph Routes { get; init; } = new([], []);

    public DiscoverySettings? Discovery { get; init; }

    public Room? FindRoom(string? room) => room is null ? null : roomsById.GetValueOrDefault(room);

    public Resident? FindResident(string? resident) => resident is null ? null : residentsById.GetValueOrDefault(resident);

    public Sensor? FindSensor(string sensor) => sensorsById.GetValueOrDefault(sensor);

    public Device? FindDevice(string device) => devicesById.GetValueOrDefault(device);

    /// <summary>False if the subject or the resident has left the home file since.</summary>
    public bool Has(About about) => (about.Resident is null || residentsById.ContainsKey(about.Resident))
        && (about.Subject == id || residentsById.ContainsKey(about.Subject) || sensorsById.ContainsKey(about.Subject)
            || devicesById.ContainsKey(about.Subject) || roomsById.ContainsKey(about.Subject));

    public IEnumerable<Sensor> SensorsOf(Resident resident) => sensorsByResident[resident.Id];

    public IEnumerable<Sensor> SensorsIn(string room) => sensorsByRoom[room];

    public IEnumerable<Resident> ResidentsOf(string room) => residentsByRoom[room];

    public IEnumerable<Device> DevicesOf(DeviceKind kind) => devicesByKind[kind];

    public IEnumerable<Device> DevicesIn(string room) => devicesByRoom[room];

    /// <summary>Where a resident was last seen, or else their room. The home file may have lost that room, or their tag, since.</summary>
    public string WhereIs(Resident resident, string? lastSeenIn) =>
        FindRoom(lastSeenIn) is { } room && SensorsOf(resident).Any(sensor => sensor.Signals.Contains(Signal.Location))
            ? room.Id
            : resident.Room;

    public bool IsNight(DateTimeOffset time) => Night.Contains(time, Zone);
}
