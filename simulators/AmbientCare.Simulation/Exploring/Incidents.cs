using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Generated;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Exploring;

/// <summary>
/// Draws what people do. Each incident is a few steps that belong together, or none where the home has nothing to do it with.
/// </summary>
internal sealed class Incidents(Home home, Focus focus, Dice dice)
{
    private const int MostInvolved = 4;

    private static readonly Dictionary<Focus, Kind[]> Likely = new()
    {
        [Focus.Everything] = [.. Enum.GetValues<Kind>(), Kind.Call, Kind.Rising, Kind.Fever],
        [Focus.Medicine] = [Kind.Fever, Kind.Fever, Kind.Fever, Kind.Call, Kind.Call, Kind.Dose],
        [Focus.Handrails] = [Kind.Rising, Kind.Rising, Kind.Rising, Kind.Grip, Kind.Grip, Kind.Call],
        [Focus.Rooms] = [Kind.Rising, Kind.Rising, Kind.Call, Kind.Call, Kind.Fever, Kind.Stress],
        [Focus.Alerts] = [Kind.Call, Kind.RoomSensor, Kind.RoomSensor, Kind.Fall, Kind.Away],
    };

    private enum Kind
    {
        Call,
        RoomSensor,
        Rising,
        Fall,
        Fever,
        Illness,
        Stress,
        Dose,
        Away,
        Move,
        Grip,
        Switch,
        Habits,
    }

    /// <summary>In a large home only a few take part, so that they get in each other's way.</summary>
    public IReadOnlyList<Resident> Involved { get; } =
        [.. home.Residents.OrderBy(_ => dice.Between(0, 1_000_000))
            .Take(focus is Focus.Everything or Focus.Handrails ? MostInvolved : dice.Between(1, 2))];

    public ScenarioStep[] Draw(TimeSpan at)
    {
        if (Involved.Count == 0)
            return RoomSensor(at);
        var resident = dice.OneOf(Involved);
        ChangeBody Becomes(BodyState state, TimeSpan after = default) => new(at + after, resident.Id, state);
        return dice.OneOf(Likely[dice.Happens(0.8) ? focus : Focus.Everything]) switch
        {
            Kind.Call => [Becomes(BodyState.Calling)],
            Kind.RoomSensor => RoomSensor(at),
            Kind.Rising => [Becomes(BodyState.Rising), Becomes(dice.OneOf(BodyState.Lying, BodyState.Sitting), dice.Seconds(20, 200))],
            Kind.Fall => Fall(at, home.Residents.FirstOrDefault(one => SensorOf(one, Signal.Acc) is not null) ?? resident),
            Kind.Fever => Fever(at, resident),
            Kind.Illness => [Becomes(dice.OneOf(BodyState.Unwell, BodyState.Critical)), Becomes(BodyState.Well, dice.Minutes(4, 12))],
            Kind.Stress => [Becomes(BodyState.Stressed), Becomes(BodyState.Calm, dice.Minutes(3, 7))],
            Kind.Dose when resident.Medicine.Count > 0 =>
                [new RecordDose(at, resident.Id, dice.OneOf(resident.Medicine).Item, dice.Happens(0.5) ? dice.Minutes(0, 5) : null)],
            Kind.Away => [new MarkPresence(at, resident.Id, Whereabouts.Away),
                new MarkPresence(at + dice.Minutes(1, 5), resident.Id, Whereabouts.Back)],
            Kind.Move => [new MoveResident(at, resident.Id, dice.OneOf(home.Rooms).Id),
                new MoveResident(at + dice.Minutes(1, 5), resident.Id, resident.Room)],
            Kind.Grip => ByHand(at, device => device.Kind == DeviceKind.Handrail),
            Kind.Switch => ByHand(at, device => device.Kind == DeviceKind.Light && device.Room == resident.Room),
            _ => [Habits(at)],
        };
    }

    public SetStaffHabits Habits(TimeSpan at) => dice.Between(1, 6) switch
    {
        1 => new(at),
        2 => new(at) { Acknowledge = dice.Seconds(5, 60), Decline = dice.Seconds(5, 60) },
        _ => new(at) { Acknowledge = dice.Seconds(5, 60), Resolve = dice.Minutes(1, 5), Approve = dice.Seconds(2, 90) },
    };

    private Sensor? SensorOf(Resident resident, Signal signal) =>
        home.SensorsOf(resident).FirstOrDefault(sensor => sensor.Protocol is null && sensor.Signals.Contains(signal));

    private ScenarioStep[] Fall(TimeSpan at, Resident resident) =>
        [new ChangeBody(at, resident.Id, BodyState.Fallen), new ChangeBody(at + dice.Minutes(1, 3), resident.Id, BodyState.Sitting)];

    /// <summary>A thermometer's word starts a delivery at a known moment, for the faults to aim at.</summary>
    private ScenarioStep[] Fever(TimeSpan at, Resident resident)
    {
        if (SensorOf(resident, Signal.Temperature) is not { } thermometer)
            return [];
        List<ScenarioStep> steps = [];
        for (var readings = dice.Between(1, 5); readings > 0; readings--, at += dice.Seconds(20, 240))
        {
            steps.Add(new SendReading(
                at, thermometer.Id, Signal.Temperature, Payload.Of(new { time = "now", value = dice.OneOf(38.2, 38.7, 39.3) })));
        }

        return [.. steps, new ChangeBody(at, resident.Id, BodyState.Well)];
    }

    private ScenarioStep[] RoomSensor(TimeSpan at)
    {
        var choices = home.Sensors.Where(sensor => sensor.Protocol is null)
            .SelectMany(sensor => sensor.Signals.Where(signal => signal is Signal.Call or Signal.Door or Signal.Occupancy),
                (sensor, signal) => (sensor.Id, signal)).ToList();
        if (choices.Count == 0)
            return [];
        var (id, kind) = dice.OneOf(choices);
        if (kind != Signal.Call)
        {
            return [new SendReading(at, id, kind, Payload.Of(true)),
                new SendReading(at + dice.Seconds(5, 120), id, kind, Payload.Of(false))];
        }

        var press = dice.OneOf<object>(
            true, new { id = $"press-{at.TotalSeconds}", value = true }, new { time = "now-10m", value = true },
            new { time = "now+5m", value = true });
        return [new SendReading(at, id, kind, Payload.Of(press), Retained: dice.Happens(0.25))];
    }

    /// <summary>Somebody takes hold of a handrail wherever it is, or changes a light.</summary>
    private ScenarioStep[] ByHand(TimeSpan at, Func<Device, bool> isMeant)
    {
        var devices = home.Devices.Where(device => device.Protocol is null && isMeant(device)).ToList();
        return devices.Count == 0 ? [] : dice.OneOf(devices) switch
        {
            { Kind: DeviceKind.Light } light =>
                [new ChangeDevice(at, light.Id) { Set = Wire.ToElement(new { brightness = dice.OneOf(0, 55, 65) }) }],
            var rail => [new ChangeDevice(at, rail.Id, DeviceCondition.Gripped),
                new ChangeDevice(at + dice.Seconds(1, 180), rail.Id, DeviceCondition.Released)],
        };
    }
}
