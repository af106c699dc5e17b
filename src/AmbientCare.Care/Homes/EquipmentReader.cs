using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>Reads the sensors and devices of a home.</summary>
internal sealed class EquipmentReader(IReadOnlySet<string> rooms, IReadOnlyList<Resident> residents)
{
    private static readonly string[] AxisNames = ["x", "y", "z", "-x", "-y", "-z"];
    private static readonly Signal[] RoomSignals = [Signal.Call, Signal.Door, Signal.Occupancy, Signal.Battery];
    private static readonly TimeSpan StreamSilence = TimeSpan.FromMinutes(1);

    // NEWS2 asks for observations at least every twelve hours.
    private static readonly TimeSpan ObservationSilence = TimeSpan.FromHours(13);

    // A Zigbee sensor on a battery may report only once a day.
    private static readonly TimeSpan ZigbeeSilence = TimeSpan.FromHours(26);

    private readonly ProtocolReader protocols = new(rooms);
    private readonly HashSet<string> residentIds = [.. residents.Select(resident => resident.Id)];
    private readonly Dictionary<string, Resident> residentsById = residents.ToDictionary(resident => resident.Id);
    private readonly ILookup<string, Resident> residentsByRoom = residents.ToLookup(resident => resident.Room);

    public Sensor? ReadSensor(YamlValue value)
    {
        var fields = value.AsFields(
            ["id", "resident", "room", "worn", "up", "signals", "silent-after", "emergency", "exit", "qrst", .. ProtocolReader.SensorKeys]);
        var id = fields.Required("id", "ada-chest")?.AsId();
        var signals = ReadSignals(fields.Required("signals", "[rr, acc]"));
        var protocol = ProtocolReader.ReadSensor(fields, signals);
        var room = fields["room"]?.AsOneOf(rooms, "a room of this home");
        var sensor = new Sensor(id ?? "", signals)
        {
            Resident = ReadOwner(fields, room, signals),
            Room = room,
            Wearing = new Wearing(fields["worn"]?.AsEnum<BodySite>("a place to wear a sensor"), ReadAxis(fields["up"])),
            SilentAfter = protocol is not null && fields["silent-after"] is null
                ? ZigbeeSilence
                : ReadSilence(fields["silent-after"], signals),
            Protocol = protocol,
            Emergency = ReadRole(fields["emergency"], Signal.Call, signals),
            Exit = ReadRole(fields["exit"], Signal.Door, signals),
            Qrst = ReadRole(fields["qrst"], Signal.Ecg, signals),
        };
        return id is null ? null : WithinConsent(sensor);
    }

    public Device? ReadDevice(YamlValue value)
    {
        var fields = value.AsFields(["id", "kind", "room", "resident", "speed", "usual", .. ProtocolReader.DeviceKeys]);
        var id = fields.Required("id", "light-1")?.AsId();
        var kind = fields.Required("kind", "light")?.AsEnum<DeviceKind>("a kind of device");
        var device = new Device(
            id ?? "", kind ?? DeviceKind.Light, fields.Required("room", "room-1")?.AsOneOf(rooms, "a room of this home") ?? "")
        {
            Resident = fields["resident"]?.AsOneOf(residentIds, "a resident of this home"),
            Protocol = protocols.ReadDevice(fields, kind),
        };
        if (fields["speed"]?.AsNumber(0.05, 3) is { } speed)
            device = device with { MetresPerSecond = speed };
        if (fields["usual"] is { } usual && kind is not null)
            device = device with { Usual = Setting.Read(usual, device.Kind) };
        if (kind is not null && fields[device.Kind.Travels() ? "resident" : "speed"] is { } misplaced)
            misplaced.Wrong($"{misplaced.Name} means nothing for this kind of device. Remove it.");
        return id is null ? null : device;
    }

    /// <summary>What is left of a sensor may speak far less often than what it has lost, and is not missed any sooner.</summary>
    private Sensor WithinConsent(Sensor listed)
    {
        var sensor = Consent.Restrict(listed, residentsById.GetValueOrDefault(listed.Resident ?? ""), residentsByRoom[listed.Room ?? ""]);
        var usual = UsualSilence(sensor.Signals);
        var changed = sensor.Signals.Count == 0 || usual != UsualSilence(listed.Signals);
        return changed && sensor.SilentAfter is not null ? sensor with { SilentAfter = usual } : sensor;
    }

    /// <summary>A fixed sensor that measures a person, such as a bed mat, belongs to the room's only resident.</summary>
    private string? ReadOwner(YamlFields fields, string? room, List<Signal> signals)
    {
        if (fields["resident"] is { } resident)
            return resident.AsOneOf(residentIds, "a resident of this home");
        if (fields["room"] is null)
            fields.Required("resident", "ada', or for a fixed sensor 'room: room-1");
        var personal = signals.Except(RoomSignals).ToList();
        if (room is null || personal.Count == 0)
            return null;
        if (residentsByRoom[room].ToList() is [var only])
            return only.Id;
        fields.Mapping.Wrong($"'{personal[0].Name()}' is about one person, and '{room}' is not one person's room. Add 'resident'.");
        return null;
    }

    private static List<Signal> ReadSignals(YamlValue? value)
    {
        if (value?.AsList() is [])
            value.Wrong("'signals' is empty. List what the sensor sends, as in [rr, acc].");
        return [.. (value?.AsList() ?? []).Select(signal => signal.AsEnum<Signal>("a signal")).OfType<Signal>().Distinct()];
    }

    private static Axis? ReadAxis(YamlValue? value) =>
        value?.AsOneOf(AxisNames, "an axis") is { } name ? (Axis)Array.IndexOf(AxisNames, name) : null;

    private static TimeSpan? ReadSilence(YamlValue? value, List<Signal> signals) =>
        value is null ? UsualSilence(signals) : value.Text == "never" ? null : value.AsDuration(TimeSpan.FromSeconds(5));

    private static TimeSpan? UsualSilence(IReadOnlyList<Signal> signals) =>
        signals.Any(SignalKinds.IsStream) ? StreamSilence : signals.Any(SignalKinds.IsVitalSign) ? ObservationSilence : null;

    private static bool ReadRole(YamlValue? value, Signal needed, List<Signal> signals)
    {
        if (value is not null && !signals.Contains(needed))
            value.Wrong($"{value.Name} is for a sensor with the signal '{needed.Name()}'. Add that, or remove this.");
        return value?.AsBoolean() ?? false;
    }
}
