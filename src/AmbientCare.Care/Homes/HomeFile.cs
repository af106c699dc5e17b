using AmbientCare.Care.Alerts;
using AmbientCare.Care.HomeAssistant;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Records;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Webhooks;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Homes;

/// <summary>Reads a home file, and reports every mistake in it.</summary>
public static class HomeFile
{
    private const int Format = 1;
    private const double FarthestMetres = 100_000;
    private static readonly DailyWindow UsualNight = new(new TimeOnly(22, 0), new TimeOnly(7, 0));

    /// <exception cref="InvalidDataException">The message lists each mistake with its file, line and likely fix.</exception>
    public static Home Load(string path) => Checked(YamlFile.Load(path, new Mistakes()));

    /// <inheritdoc cref="Load"/>
    public static Home Parse(string yaml, string fileName) => Checked(YamlFile.Parse(yaml, fileName, new Mistakes()));

    /// <summary>Reads a home that stands inside another file. It is fit to use only if no mistake was noted.</summary>
    public static Home Read(YamlValue root)
    {
        var fields = root.AsFields(
            "home", "format", "timezone", "night", "rooms", "residents", "sensors", "devices", "rules", "stress", "alerts",
            "handrail-within", "describe-stress",
            "routes", "webhooks", "heartbeat", "home-assistant", "retention");
        fields["format"]?.Read(
            text => text == $"{Format}" ? text : null, _ => $"is not a format that this version reads. It reads {Format}.");
        var id = fields.Required("home", "maple-court")?.AsId() ?? "";
        var zone = ReadZone(fields["timezone"]) ?? TimeZoneInfo.Utc;
        var night = (fields["night"] is { } hours ? DailyWindow.Read(hours) : null) ?? UsualNight;

        var rooms = ReadAll(fields.List("rooms"), ReadRoom, room => room.Id);
        var roomIds = rooms.Select(room => room.Id).ToHashSet();
        var shelves = new ShelfReader(fields["describe-stress"]);
        var residents = ReadAll(fields.List("residents"), value => ResidentReader.Read(value, roomIds, shelves), resident => resident.Id);
        var equipment = new EquipmentReader(roomIds, residents);
        var sensors = ReadAll(fields.List("sensors"), equipment.ReadSensor, sensor => sensor.Id);
        var devices = ReadAll(fields.List("devices"), equipment.ReadDevice, device => device.Id);
        var alerts = AlertPolicy.Read(fields["alerts"]);

        return new Home(id, rooms, residents, sensors, devices)
        {
            Zone = zone,
            Night = night,
            Stress = ReadStress(fields["stress"], zone),
            Alerts = alerts,
            Retention = Retention.Read(fields["retention"]),
            Webhooks = ReadAll(fields.List("webhooks"), value => WebhookReader.ReadWebhook(value, alerts), webhook => webhook.Receiver.Id),
            Heartbeat = fields["heartbeat"] is { } heartbeat ? WebhookReader.ReadHeartbeat(heartbeat) : null,
            Routes = RouteReader.Read(fields["routes"], rooms, devices),
            Discovery = DiscoverySettings.Read(fields["home-assistant"]),
            HandrailWithin = fields["handrail-within"]?.AsDuration(TimeSpan.FromSeconds(1)) ?? TimeSpan.FromSeconds(30),
            Rules = RuleBook.Read(fields["rules"], new RuleVocabulary(id, night, roomIds, residents, sensors, devices), root.Mistakes),
        };
    }

    internal static Point ReadPoint(YamlValue? value)
    {
        var metres = (value?.AsList() ?? []).Select(number => number.AsNumber(-FarthestMetres, FarthestMetres) ?? 0).ToList();
        if (metres.Count != 2)
            value?.Wrong("'position' takes two numbers, in metres, as in [8, 3].");
        return metres is [var x, var y] ? new Point(x, y) : default;
    }

    private static Home Checked(YamlValue root)
    {
        var home = Read(root);
        root.Mistakes.ThrowIfAny();
        return home;
    }

    private static List<T> ReadAll<T>(IReadOnlyList<YamlValue> values, Func<YamlValue, T?> read, Func<T, string> idOf) where T : class
    {
        List<T> items = [];
        Dictionary<string, long> lines = [];
        foreach (var value in values)
        {
            if (read(value) is not { } item)
                continue;
            if (lines.TryAdd(idOf(item), value.Place.Line))
                items.Add(item);
            else
                value.Wrong($"the id '{idOf(item)}' is already taken on line {lines[idOf(item)]}. Give each its own.");
        }

        return items;
    }

    private static Room? ReadRoom(YamlValue value)
    {
        var fields = value.AsFields("id", "position");
        var position = ReadPoint(fields["position"]);
        return fields.Required("id", "room-1")?.AsId() is { } id ? new Room(id, position) : null;
    }

    private static TimeZoneInfo? ReadZone(YamlValue? value) => value?.Read(
        text => TimeZoneInfo.TryFindSystemTimeZoneById(text, out var zone) ? zone : null,
        text => Spelling.Nearest(text, TimeZoneInfo.GetSystemTimeZones(skipSorting: true).Select(zone => zone.Id)) is { } meant
            ? $"is not a time zone. Did you mean '{meant}'?"
            : "is not a time zone. Use an IANA name, such as Europe/London.");

    private static StressSettings ReadStress(YamlValue? value, TimeZoneInfo zone)
    {
        var settings = new StressSettings { Zone = zone };
        var fields = value?.AsFields("learning-time", "model");
        if (fields?["learning-time"]?.AsDuration(TimeSpan.FromSeconds(30)) is { } learningTime)
            settings = settings with { LearningTime = learningTime };
        if (fields?["model"] is not { } model || model.AsExistingFile() is not { } path)
            return settings;
        try
        {
            return settings with { Model = StressModel.Load(path) };
        }
        catch (InvalidDataException problem)
        {
            model.Wrong(problem.Message);
            return settings;
        }
    }
}
