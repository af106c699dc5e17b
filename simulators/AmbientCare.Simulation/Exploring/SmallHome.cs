using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Generated;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Exploring;

/// <summary>
/// A home in which much can go wrong in half an hour: scarce devices, a shared room, short intervals, and rules that ask too much.
/// </summary>
internal static class SmallHome
{
    private static readonly string[] Names = ["ada", "ben", "cleo", "dev"];

    private static readonly string[] PushyRules =
    [
        "{ name: medicine-on-call, when: resident.called, do: [{ device: robot, action: deliver, args: { item: paracetamol-500 } }] }",
        "{ name: medicine-at-every-check, when: condition.assessed, do: [{ device: robot, action: deliver }] }",
        "{ name: unlisted-medicine, when: resident.rising, do: [{ device: robot, action: deliver, args: { item: morphine-10 } }] }",
        "{ name: visit-on-call, when: resident.called, do: [{ device: robot, action: visit, priority: low }], undo-after: 3m }",
        "{ name: visit-a-fall, when: [resident.fell, staff.called], do: [{ device: robot, action: visit, priority: high }] }",
        "{ name: send-the-rail-home, when: resident.called, do: [{ device: handrail, action: return }] }",
        "{ name: light-on-call, when: resident.called, do: [{ device: light, action: set, args: { brightness: 100 } }], undo-after: 2m }",
        "{ name: rest-the-unwell, when: condition.worsened, undo-on: condition.recovered, do: ["
            + "{ device: light, action: set, args: { brightness: 40, kelvin: 3000 } }, "
            + "{ device: climate, action: set, args: { celsius: 19 } }] }",
        "{ name: help-when-up, when: resident.left-bed, undo-on: resident.in-bed, undo-after: 5m, do: ["
            + "{ device: blind, action: set, args: { open: 50 } }, { device: gesture-interface, action: ease }] }",
    ];

    public static HomeSource Of(int seed)
    {
        var (home, dice) = (new HomeText("explored"), new Dice(seed, "small home"));
        var residents = Names[..dice.Between(2, Names.Length)];
        var rooms = Enumerable.Range(1, residents.Length - dice.Between(0, 1)).Select(number => $"room-{number}").ToList();
        home.AddRoom("depot", 0, 0);
        home.AddRoom("lounge", -6, 3);
        foreach (var room in rooms)
            AddBedroom(home, room, dice);
        foreach (var (index, resident) in residents.Index())
            AddResident(home, resident, rooms[index % rooms.Count], wearsStreams: index == 0, dice);
        AddFleet(home, "robot", DeviceKind.Robot, dice);
        AddFleet(home, "rail", DeviceKind.Handrail, dice);

        home.Add("sensors", "{ id: cord, room: room-1, signals: [call] }");
        home.Add("sensors", "{ id: emergency, room: lounge, signals: [call], emergency: true }");
        home.Add("sensors", "{ id: exit, room: lounge, signals: [door], exit: true }");
        home.Add("webhooks", "{ id: pager, url-env: PAGER_URL }");
        foreach (var rule in PushyRules.Where(_ => dice.Happens(0.6)).Prepend("standard"))
            home.Add("rules", rule);
        return home.Read("stress: { learning-time: 2m }");
    }

    private static void AddBedroom(HomeText home, string room, Dice dice)
    {
        home.AddRoom(room, dice.Between(3, 18), dice.Between(-6, 6));
        var other = dice.OneOf(DeviceKind.Speaker, DeviceKind.Climate, DeviceKind.Blind, DeviceKind.GestureInterface);
        foreach (var kind in new[] { DeviceKind.Light, other })
            home.Add("devices", ("id", $"{YamlText.Of(kind)}-{room}"), ("kind", kind), ("room", room));
    }

    /// <summary>Streams are nearly all that a run costs, so only one resident wears them.</summary>
    private static void AddResident(HomeText home, string id, string room, bool wearsStreams, Dice dice)
    {
        (string, object?)[] paracetamol =
        [
            ("item", "paracetamol-500"), ("for", "fever"), ("min-interval", TimeSpan.FromMinutes(dice.OneOf(2, 3, 6, 12))),
            ("max-per-day", dice.OneOf(2, 3, 6, 12)),
            ("approval", dice.OneOf(Approval.Nurse, Approval.StandingOrder, Approval.StandingOrder)),
        ];
        var needs = new object[] { dice.OneOf(Need.StandingSupport, Need.StandingSupport, Need.HandrailAtNight) };
        home.Add("residents", ("id", id), ("room", room), ("needs", needs), ("medicine", new object[] { paracetamol }));
        Signal[] streams =
            wearsStreams ? dice.OneOf<Signal[]>([Signal.Rr], [Signal.BleHr], [Signal.Acc], [Signal.Acc], [Signal.Rr, Signal.Acc]) : [];
        GeneratedHome.AddSensors(
            home, id, [Signal.Temperature, Signal.Respiration, Signal.Bed, Signal.Seat, Signal.Call, Signal.Location, .. streams]);
    }

    private static void AddFleet(HomeText home, string name, DeviceKind kind, Dice dice)
    {
        foreach (var number in Enumerable.Range(1, dice.Between(1, 2)))
            home.Add("devices", ("id", $"{name}-{number}"), ("kind", kind), ("room", "depot"), ("speed", dice.OneOf(0.2, 0.5, 1)));
    }
}
