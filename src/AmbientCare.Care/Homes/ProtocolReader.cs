using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Yaml;
using AmbientCare.Care.Zigbee;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>Reads the <c>protocol</c> of a sensor or device, and the keys that go with it.</summary>
internal sealed class ProtocolReader(IReadOnlySet<string> rooms)
{
    public static readonly string[] SensorKeys = ["protocol", .. ZigbeeAddress.Keys, "actions"];
    public static readonly string[] DeviceKeys = ["protocol", .. ZigbeeAddress.Keys, .. RobotProfile.Keys];
    private const string Native = "ambientcare";

    private readonly Dictionary<string, long> linesByTopic = [];

    /// <summary>
    /// Zigbee2MQTT's word for a door's signal is <c>contact</c>, so that becomes <c>door</c> among the <paramref name="signals"/>.
    /// </summary>
    public static ForeignProtocol? ReadSensor(YamlFields fields, List<Signal> signals)
    {
        var protocol = fields["protocol"] is { } given ? given.AsOneOf([Native, ZigbeeAddress.Protocol], "a protocol for sensors") : Native;
        if (protocol == Native)
            Misplaced(fields, SensorKeys.Skip(1), ZigbeeAddress.Protocol);
        if (protocol != ZigbeeAddress.Protocol)
            return null;

        if (signals.Remove(Signal.Contact) && !signals.Contains(Signal.Door))
            signals.Add(Signal.Door);
        var readable = string.Join(", ", ZigbeeSensor.Signals.Select(SignalNames.Name));
        foreach (var signal in signals.Except(ZigbeeSensor.Signals))
            fields["signals"]!.Wrong($"'{signal.Name()}' is not read from Zigbee2MQTT. Use one of: {readable}.");
        if (!signals.Contains(Signal.Call))
            fields["actions"]?.Wrong("'actions' is for a sensor with the signal 'call'. Add that, or remove this.");
        return ZigbeeAddress.Read(fields);
    }

    public ForeignProtocol? ReadDevice(YamlFields fields, DeviceKind? kind)
    {
        var given = fields["protocol"];
        if ((given is null ? Native : given.AsOneOf([Native, RobotProfile.Name, ZigbeeAddress.Protocol], "a protocol")) is not { } name)
            return null;
        if (name != RobotProfile.Name)
            Misplaced(fields, RobotProfile.Keys, RobotProfile.Name);
        if (name != ZigbeeAddress.Protocol)
            Misplaced(fields, ZigbeeAddress.Keys, ZigbeeAddress.Protocol);
        if (name == Native)
            return null;

        var isRobot = name == RobotProfile.Name;
        if (kind is not null && (isRobot ? kind != DeviceKind.Robot : kind is not (DeviceKind.Light or DeviceKind.Climate)))
            given!.Wrong($"{name} is for {(isRobot ? "robots" : "lights and climate")} only. Remove 'protocol', or change 'kind'.");
        ForeignProtocol protocol = isRobot ? RobotProfile.Read(fields, rooms) : ZigbeeAddress.Read(fields);
        if (!protocol.Topic.EndsWith('/') && !linesByTopic.TryAdd(protocol.Topic, given!.Place.Line))
            given.Wrong($"the device on line {linesByTopic[protocol.Topic]} is also at {protocol.Topic}. Give each its own, or keep one.");
        return protocol;
    }

    private static void Misplaced(YamlFields fields, IEnumerable<string> keys, string protocol)
    {
        foreach (var key in keys)
            fields[key]?.Wrong($"'{key}' goes with 'protocol: {protocol}'. Add that, or remove this.");
    }
}
