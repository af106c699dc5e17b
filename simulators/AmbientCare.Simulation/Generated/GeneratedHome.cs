using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Generated;

/// <summary>
/// A home of any size, in wards of ten along a corridor. The seed draws the care plans. Ids and places depend on the size alone, so
/// that a scenario can name them under any seed.
/// </summary>
public static class GeneratedHome
{
    public const int MostResidents = 5000;
    private const int ResidentsPerWard = 10;
    private const int RoomWidthMetres = 4;
    private const int WardDepthMetres = 14;

    private static readonly string[] GivenNames =
        ["Ada", "Bernard", "Clara", "Dev", "Edith", "Farid", "Grace", "Hugh", "Irena", "Joan", "Kenji", "Lionel", "Maeve"];

    private static readonly string[] FamilyNames =
        ["Abbott", "Brennan", "Chaudhry", "Doyle", "Eze", "Fraser", "Goldberg", "Hale", "Iqbal", "Jansen", "Kowalski"];

    /// <summary>Each resident has those of these sensors that give a chosen signal.</summary>
    private static readonly (string Name, BodySite? Worn, Signal[] Signals)[] Kit =
    [
        ("chest", BodySite.Chest, [Signal.Rr, Signal.BleHr, Signal.Ecg, Signal.Acc]),
        ("wrist", BodySite.Wrist, [Signal.Ppg, Signal.Eda]),
        ("head", null, [Signal.Eeg]),
        ("spot", null, [.. Enum.GetValues<Signal>().Where(SignalKinds.IsVitalSign)]),
        ("mat", null, [Signal.Bed, Signal.Seat]),
        ("pendant", null, [Signal.Call, Signal.Location]),
    ];

    public static IReadOnlyList<Signal> PossibleSignals { get; } = [.. Kit.SelectMany(sensor => sensor.Signals)];

    public static IReadOnlyList<Signal> UsualSignals { get; } =
        [Signal.Rr, Signal.Temperature, Signal.Spo2, Signal.Respiration, Signal.Systolic, Signal.Bed, Signal.Seat, Signal.Call,
            Signal.Location];

    public static HomeSource Of(int residents, IReadOnlyList<Signal> signals, int seed)
    {
        var home = new HomeText("generated");
        for (var index = 0; index < residents; index++)
        {
            var (ward, place) = Math.DivRem(index, ResidentsPerWard);
            if (place == 0)
                AddWard(home, ward + 1, corridorY: ward * WardDepthMetres);
            home.AddRoom($"room-{index + 1}", RoomWidthMetres * (1 + (place / 2)), (ward * WardDepthMetres) + (place % 2 == 0 ? 3 : -3));
            AddResident(home, index + 1, signals, new Dice(seed, $"care plan {index + 1}"));
        }

        return home.Read();
    }

    internal static void AddSensors(HomeText home, string resident, IReadOnlyList<Signal> signals)
    {
        foreach (var (name, worn, possible) in Kit)
        {
            List<object> sent = [.. possible.Intersect(signals).Cast<object>()];
            var up = sent.Contains(Signal.Acc) ? "y" : null;
            if (sent.Count > 0)
                home.Add("sensors", ("id", $"{resident}-{name}"), ("resident", resident), ("worn", worn), ("up", up), ("signals", sent));
        }
    }

    /// <summary>The devices wait half way along, where a handrail is in time for every bedroom.</summary>
    private static void AddWard(HomeText home, int ward, int corridorY)
    {
        home.AddRoom($"lounge-{ward}", -2, corridorY);
        home.AddRoom($"depot-{ward}", 3 * RoomWidthMetres, corridorY);
        home.AddRoom($"dining-{ward}", (6 * RoomWidthMetres) + 2, corridorY);
        home.Add("devices", ("id", $"robot-{ward}"), ("kind", DeviceKind.Robot), ("room", $"depot-{ward}"));
        home.Add("devices", ("id", $"rail-{ward}"), ("kind", DeviceKind.Handrail), ("room", $"depot-{ward}"));
    }

    private static void AddResident(HomeText home, int number, IReadOnlyList<Signal> signals, Dice dice)
    {
        var (id, room) = ($"resident-{number}", $"room-{number}");
        var name = $"{GivenNames[(number - 1) % GivenNames.Length]} {FamilyNames[(number - 1) % FamilyNames.Length]}";
        (string, object?)[] paracetamol =
        [
            ("item", "paracetamol-500"), ("for", "fever"), ("min-interval", TimeSpan.FromHours(dice.OneOf(4, 6))),
            ("max-per-day", dice.Between(3, 4)), ("approval", dice.OneOf(Approval.Nurse, Approval.StandingOrder)),
        ];
        home.Add(
            "residents",
            ("id", id), ("name", name), ("room", room),
            ("needs", dice.Happens(0.3) ? new object[] { Need.StandingSupport } : null),
            ("medicine", new object[] { paracetamol }));
        AddSensors(home, id, signals);
        home.Add("devices", ("id", $"light-{number}"), ("kind", DeviceKind.Light), ("room", room));
        home.Add("devices", ("id", $"speaker-{number}"), ("kind", DeviceKind.Speaker), ("room", room));
    }
}
