using AmbientCare.Care.Homes;

namespace AmbientCare.Care.Rules;

/// <summary>What a home's rules may name.</summary>
internal sealed record RuleVocabulary(
    string Home,
    DailyWindow Night,
    IReadOnlySet<string> Rooms,
    IReadOnlyList<Resident> Residents,
    IReadOnlyList<Sensor> Sensors,
    IReadOnlyList<Device> Devices)
{
    public IEnumerable<string> Subjects =>
        [Home, .. Rooms, .. Residents.Select(one => one.Id), .. Sensors.Select(one => one.Id), .. Devices.Select(one => one.Id)];
}
