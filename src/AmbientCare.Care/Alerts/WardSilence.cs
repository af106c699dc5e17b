using System.Collections.Immutable;
using AmbientCare.Care.Homes;

namespace AmbientCare.Care.Alerts;

/// <summary>
/// Tells one sensor's silence from a ward's. Sensors of several people that stop together have one cause, and get one alert.
/// </summary>
internal sealed record WardSilence
{
    private const int PeopleThatMakeAWard = 3;
    private static readonly TimeSpan Together = TimeSpan.FromMinutes(1);

    /// <summary>When each silent sensor was last heard.</summary>
    public ImmutableSortedDictionary<string, DateTimeOffset> Silent { get; init; } =
        ImmutableSortedDictionary<string, DateTimeOffset>.Empty;

    /// <summary>The alerts that the ward's stands in for, by sensor.</summary>
    public ImmutableSortedDictionary<string, AttentionNeeded> Covered { get; init; } =
        ImmutableSortedDictionary<string, AttentionNeeded>.Empty;

    public DateTimeOffset? Began { get; init; }

    /// <summary>When the few that have not come back with the rest get alerts of their own.</summary>
    public DateTimeOffset? SplitAt { get; init; }

    public static bool IsAWard(IEnumerable<string> sensors, Home home)
    {
        var people = PeopleWith(sensors.Select(home.FindSensor).OfType<Sensor>());
        return people == PeopleThatMakeAWard || (people > 1 && people == PeopleWith(home.Sensors.Where(sensor => sensor.Streams)));
    }

    public bool StoppedWithTheRest(string sensor) => Silent.TryGetValue(sensor, out var since) && since <= Began + Together;

    public IEnumerable<string> StoppedWith(string sensor) =>
        Silent.TryGetValue(sensor,
            out var since) ? Silent.Where(other => (other.Value - since).Duration() <= Together).Select(other => other.Key) : [];

    private static int PeopleWith(IEnumerable<Sensor> sensors) =>
        sensors.Select(sensor => sensor.Resident ?? sensor.Room).Distinct().Take(PeopleThatMakeAWard).Count();
}
