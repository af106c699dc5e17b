using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Generated;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Exploring;

/// <summary>Draws what breaks. Each fault comes with the step that mends it.</summary>
internal sealed class Faults(Home home, IReadOnlyList<Resident> involved, Focus focus, Dice dice)
{
    private static readonly string?[] Topics =
        [null, null, "devices/#", "devices/+/commands", "devices/+/replies", "devices/+/state", "sensors/#", "staff/#", "events/#"];

    private readonly List<(TimeSpan From, TimeSpan To)> outages = [];

    private readonly List<Device> devices =
    [
        .. home.Devices.Where(device => device.Protocol is null && device.Kind switch
        {
            DeviceKind.Robot => focus is Focus.Everything or Focus.Medicine,
            DeviceKind.Handrail => focus is Focus.Everything or Focus.Handrails,
            _ => focus is Focus.Everything or Focus.Rooms && involved.Any(resident => resident.Room == device.Room),
        }),
    ];

    private readonly List<Sensor> sensors = [.. involved.SelectMany(home.SensorsOf).Where(sensor => sensor.Protocol is null)];

    public ScenarioStep[] Draw(TimeSpan at)
    {
        var until = at
            + dice.OneOf(dice.Seconds(1, 10), dice.Seconds(10, 90), dice.Seconds(10, 90), dice.Minutes(1, 4), dice.Minutes(2, 12));
        return dice.Between(1, 100) switch
        {
            <= 24 => Outage(at, until),
            <= 34 => [new SetBroker(at, dice.OneOf(BrokerState.Down, BrokerState.Wiped)), new SetBroker(until, BrokerState.Up)],
            <= 43 => [new SetStore(at, Health.Failing), new SetStore(until, Health.Working)],
            <= 65 => Disturbance(at, until),
            <= 89 when devices.Count > 0 => DeviceFault(dice.OneOf(devices), at, until),
            <= 89 => Outage(at, until),
            <= 97 when sensors.Count > 0 => SensorFault(dice.OneOf(sensors).Id, at, until),
            _ => [.. home.Receivers.SelectMany(
                receiver => new[] { new SetReceiver(at, receiver.Id, false), new SetReceiver(until, receiver.Id, true) })],
        };
    }

    /// <summary>Only a running platform can stop, so these never overlap.</summary>
    private ScenarioStep[] Outage(TimeSpan at, TimeSpan until)
    {
        if (outages.Exists(other => at <= other.To && other.From <= until))
            return [];
        outages.Add((at, until));
        var start = new ControlPlatform(until, PlatformAct.Start);
        return dice.Between(0, 10) switch
        {
            0 => [new ControlPlatform(at, PlatformAct.Reload)],
            1 => [new ControlPlatform(at, PlatformAct.Restart)],
            2 => [new ControlPlatform(at, PlatformAct.Stop), start],
            3 => [new ControlPlatform(at, PlatformAct.Crash), start],
            _ => [new ControlPlatform(at, PlatformAct.Crash) { AfterWrites = dice.Between(1, dice.OneOf(6, 30)) }, start],
        };
    }

    private ScenarioStep[] Disturbance(TimeSpan at, TimeSpan until)
    {
        var (fault, topic) = (dice.OneOf(MessageFault.Lost, MessageFault.Late, MessageFault.Repeated), dice.OneOf(Topics));
        TimeSpan? by = fault == MessageFault.Lost ? null : dice.Seconds(1, dice.OneOf(4, 40, 150));
        return [new DisturbMessages(at, fault, topic, dice.OneOf(0.2, 0.5, 1)) { By = by },
            new DisturbMessages(until, MessageFault.Normal, topic)];
    }

    private ScenarioStep[] DeviceFault(Device device, TimeSpan at, TimeSpan until)
    {
        var (fault, cure) = dice.Between(1, device.Kind.Travels() ? 6 : 5) switch
        {
            1 or 2 => (DeviceCondition.Offline, DeviceCondition.Online),
            6 => (DeviceCondition.Flat, DeviceCondition.Charged),
            _ => (dice.OneOf(DeviceCondition.Stalled, DeviceCondition.Refusing, DeviceCondition.Deaf), DeviceCondition.Working),
        };
        var begins = fault == DeviceCondition.Flat && dice.Happens(0.6)
            ? new(at, device.Id) { Battery = dice.OneOf(1, 15) }
            : new ChangeDevice(at, device.Id, fault);
        if (fault == DeviceCondition.Offline || dice.Happens(0.6))
            return [begins, new ChangeDevice(until, device.Id, cure)];

        // Stuck where there is no signal, it may go on long after the platform has given it up.
        var (lost, found) = (at + dice.Seconds(0, 20), until + dice.Seconds(20, 180));
        return [begins, new ChangeDevice(lost, device.Id, DeviceCondition.Offline), new ChangeDevice(until, device.Id, cure),
            new ChangeDevice(found, device.Id, DeviceCondition.Online)];
    }

    private ScenarioStep[] SensorFault(string sensor, TimeSpan at, TimeSpan until)
    {
        ScenarioStep[] Between(SensorCondition fault, SensorCondition cure) =>
            [new ChangeSensor(at, sensor, fault), new ChangeSensor(until, sensor, cure)];
        return dice.Between(1, 7) switch
        {
            1 => Between(SensorCondition.Offline, SensorCondition.Online),
            2 => Between(SensorCondition.Buffering, SensorCondition.Online),
            3 => Between(SensorCondition.Noisy, SensorCondition.Clean),
            4 => Between(SensorCondition.Loose, SensorCondition.Worn),
            5 => Between(dice.OneOf(SensorCondition.Low, SensorCondition.Flat), SensorCondition.Charged),
            _ =>
            [
                new ChangeSensor(at, sensor) { ClockOffset = dice.Seconds(-300, 300), ClockDrift = dice.Seconds(-60, 60) },
                new ChangeSensor(until, sensor) { ClockOffset = TimeSpan.Zero, ClockDrift = TimeSpan.Zero },
            ],
        };
    }
}
