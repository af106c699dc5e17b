using AmbientCare.Care.Homes;
using AmbientCare.Care.Log.Tables;

namespace AmbientCare.Care.Alerts;

/// <summary>When a silent sensor was last heard.</summary>
internal sealed record SilentSensor(DateTimeOffset Since);

/// <summary>
/// Tells one sensor's silence from a ward's. Sensors of several people that stop together have one cause, and get one alert.
/// </summary>
internal sealed class WardSilence(Home home)
{
    private const int PeopleThatMakeAWard = 3;
    private static readonly TimeSpan Together = TimeSpan.FromMinutes(1);

    private readonly TableIndex<SilentSensor, DateTimeOffset> byTime = new(silent => [silent.Since]);
    private readonly int peopleWhoStream = PeopleWith(home.Sensors.Where(sensor => sensor.Streams));

    public static bool StoppedWithTheRest(string sensor, DeskState desk) =>
        desk.Silent.GetValueOrDefault(sensor)?.Since <= desk.WardSilentSince + Together;

    public bool IsAWard(IEnumerable<string> sensors)
    {
        var people = PeopleWith(sensors.Select(home.FindSensor).OfType<Sensor>());
        return people == PeopleThatMakeAWard || (people > 1 && people == peopleWhoStream);
    }

    public List<string> StoppedWith(string sensor, DeskState desk) => desk.Silent.TryGetValue(sensor, out var silent)
        ? [.. byTime.KeysBetween(desk.Silent, silent.Since - Together, silent.Since + Together).Order(StringComparer.Ordinal)]
        : [];

    private static int PeopleWith(IEnumerable<Sensor> sensors) =>
        sensors.Select(sensor => sensor.Resident ?? sensor.Room).Distinct().Take(PeopleThatMakeAWard).Count();
}
