using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>The ids that a scenario may name. Any other could never match, and so would let a check pass in silence.</summary>
internal sealed class Vocabulary(IReadOnlyList<Home> homes)
{
    private readonly HashSet<string> causes =
    [
        .. EventCatalog.Types,
        .. typeof(AlertCauses).GetFields().Select(cause => $"{cause.GetValue(null)}"),
        .. homes.SelectMany(home => home.Rules).SelectMany(rule => rule.OwnCauses),
    ];

    private readonly HashSet<string> residents = [.. homes.SelectMany(home => home.Residents).Select(resident => resident.Id)];
    private readonly HashSet<string> rooms = [.. homes.SelectMany(home => home.Rooms).Select(room => room.Id)];
    private readonly HashSet<string> sensors = [.. homes.SelectMany(home => home.Sensors).Select(sensor => sensor.Id)];
    private readonly HashSet<string> devices = [.. homes.SelectMany(home => home.Devices).Select(device => device.Id)];

    private HashSet<string> Everything => field ??= [.. residents, .. rooms, .. sensors, .. devices, homes[0].Id];

    public string? Cause(YamlValue? value) => value?.AsOneOf(causes, "the cause of an alert");

    public Resident? Resident(YamlValue? value) =>
        Find(value?.AsOneOf(residents, "a resident of this home"), (home, id) => home.FindResident(id));

    public Sensor? Sensor(YamlValue? value) => Find(value?.AsOneOf(sensors, "a sensor of this home"), (home, id) => home.FindSensor(id));

    public Device? Device(YamlValue? value) => Find(value?.AsOneOf(devices, "a device of this home"), (home, id) => home.FindDevice(id));

    public string? Room(YamlValue? value) => value?.AsOneOf(rooms, "a room of this home");

    public string? Receiver(YamlValue value) =>
        value.AsOneOf(homes.SelectMany(home => home.Receivers).Select(receiver => receiver.Id), "a webhook of this home");

    /// <summary>Something that an event of this type can be about.</summary>
    public string? Subject(YamlValue? value, string? eventType = null) => eventType?.Split('.')[0] switch
    {
        _ when eventType == EventTypes.ResidentCalled => value?.AsOneOf(residents.Concat(rooms), "a resident or room of this home"),
        "resident" or "stress" or "rhythm" or "condition" => Resident(value)?.Id,
        "sensor" => Sensor(value)?.Id,
        "device" or "command" => Device(value)?.Id,
        "door" or "room" => Room(value),
        _ => value?.AsOneOf(Everything, "an id in this home"),
    };

    public string? Filter(YamlValue? value)
    {
        var filter = value is null ? null : TopicFilter.Read(value, wildcards: true);
        var levels = filter?.Split('/') ?? [];
        YamlValue? Level(int place) =>
            levels.ElementAtOrDefault(place) is { } text and not ("+" or "#") ? value! with { Text = text } : null;
        switch (levels.FirstOrDefault())
        {
            case "sensors":
                Sensor(Level(1));
                Level(2)?.AsOneOf(SignalNames.All, "a signal");
                break;
            case "devices":
                Device(Level(1));
                Level(2)?.AsOneOf(["commands", "replies", "state"], "a topic of a device");
                break;
            case "residents":
                Resident(Level(1));
                break;
            case "events":
                Subject(Level(2), Level(1)?.AsOneOf(EventCatalog.Types, "an event"));
                break;
        }

        return filter;
    }

    private T? Find<T>(string? id, Func<Home, string, T?> find) where T : class =>
        id is null ? null : homes.Select(home => find(home, id)).First(found => found is not null);
}
