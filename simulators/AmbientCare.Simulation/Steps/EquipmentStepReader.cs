using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

/// <summary>Reads the steps of sensors and devices.</summary>
internal sealed class EquipmentStepReader(Home home)
{
    private static readonly string[] SensorChanges = ["becomes", "noise", "battery", "clock-offset", "clock-drift"];

    private readonly Vocabulary vocabulary = new([home]);
    private readonly PlayReader plays = new();

    public SensorStep? ReadSensor(YamlValue value, TimeSpan at)
    {
        var sensor = vocabulary.Sensor(value.Under("sensor"));
        RefuseIfForeign(value, sensor?.Protocol);
        var act = value.ChooseKey(["play", "send", .. SensorChanges], "a sensor's step", "becomes: offline");
        return sensor is null || act is null ? null : act switch
        {
            "play" => plays.Read(value, at, sensor),
            "send" => ReadSending(value.AsFields("at", "sensor", "signal", "send", "retained"), at, sensor),
            _ => ReadChange(value.AsFields(["at", "sensor", .. SensorChanges]), at, sensor),
        };
    }

    public ChangeDevice? ReadDevice(YamlValue value, TimeSpan at)
    {
        var device = vocabulary.Device(value.Under("device"));
        RefuseIfForeign(value, device?.Protocol);
        if (value.ChooseKey(["becomes", "battery", "set"], "a device's step", "becomes: offline") is null || device is null)
            return null;

        var fields = value.AsFields("at", "device", "becomes", device.Kind.Travels() ? "battery" : "set");
        var possible = Enum.GetValues<DeviceCondition>().Where(condition => CanBecome(device.Kind, condition)).ToDictionary(Wire.NameOf);
        var word = fields["becomes"]?.AsOneOf(possible.Keys, $"something that a {Wire.NameOf(device.Kind)} becomes");
        return new ChangeDevice(at, device.Id, word is null ? null : possible[word])
        {
            Battery = fields["battery"]?.AsNumber(0, 100),
            Set = fields["set"] is { } settings ? ReadSettings(settings, device.Kind) : null,
        };
    }

    private static void RefuseIfForeign(YamlValue step, ForeignProtocol? protocol)
    {
        if (protocol is not (null or RobotProfile))
            step.Wrong("Zigbee2MQTT equipment is not simulated. Speak for it with 'publish' steps.");
    }

    private static bool CanBecome(DeviceKind kind, DeviceCondition condition) => condition switch
    {
        DeviceCondition.Flat or DeviceCondition.Charged => kind.Travels(),
        DeviceCondition.Gripped or DeviceCondition.Released => kind == DeviceKind.Handrail,
        _ => true,
    };

    private static JsonElement ReadSettings(YamlValue value, DeviceKind kind)
    {
        var usual = SimulatedFixture.UsualSettings(kind);
        var fields = value.AsFields([.. usual.Keys]);
        foreach (var (name, _) in usual.Where(setting => setting.Value.ValueKind == JsonValueKind.Number))
            fields[name]?.AsNumber(0, 10_000);
        if (value.IsEmpty)
            value.Wrong("'set' is empty. Give the settings, as in { brightness: 60 }.");
        return value.AsJson();
    }

    private static SendReading? ReadSending(YamlFields fields, TimeSpan at, Sensor sensor)
    {
        var signal = fields["signal"] is null && sensor.Listed is [var only]
            ? only
            : fields.Required("signal", sensor.Listed[0].Name())?.AsEnum<Signal>("a signal");
        var payload = Payload.Read(fields["send"]!, isBinary: signal == Signal.BleHr);
        return signal is null ? null : new SendReading(at, sensor.Id, signal.Value, payload, fields["retained"]?.AsBoolean() ?? false);
    }

    private static ChangeSensor ReadChange(YamlFields fields, TimeSpan at, Sensor sensor) =>
        new(at, sensor.Id, fields["becomes"]?.AsEnum<SensorCondition>("something that a sensor becomes"))
        {
            Noise = fields["noise"]?.AsNumber(0, 100),
            Battery = fields["battery"]?.AsNumber(0, 100),
            ClockOffset = ReadSigned(fields["clock-offset"], TimeSpan.FromDays(3650)),
            ClockDrift = ReadSigned(fields["clock-drift"], TimeSpan.FromMinutes(30)),
        };

    private static TimeSpan? ReadSigned(YamlValue? value, TimeSpan most) => value?.Read(
        text => YamlText.ParseSignedDuration(text) is { } span && span.Duration() <= most ? span : (TimeSpan?)null,
        _ => $"is not a duration of up to {Durations.Format(most)} either way. Write it as in 20s or -5m.");
}
