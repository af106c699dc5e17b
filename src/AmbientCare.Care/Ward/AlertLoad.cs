using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>How often staff were interrupted. An alert sounds when it is raised, raised again or escalated.</summary>
public sealed record AlertLoad(
    int Soundings, double MeanPerTenMinutes, int MostInTenMinutes, IReadOnlyList<HourLoad> Hours, IReadOnlyList<CauseLoad> Causes)
{
    private const int MostCauses = 10;
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(10);

    internal static AlertLoad Of(IEnumerable<AlertNews> news, DateTimeOffset from, DateTimeOffset to)
    {
        var soundings = news.Where(one => one.Type is EventTypes.AlertRaised or EventTypes.AlertEscalated).ToList();
        var hours = Math.Max(1, (int)Math.Ceiling((to - from).TotalHours));
        var byHour = soundings.ToLookup(one => Math.Clamp((int)(one.Time - from).TotalHours, 0, hours - 1));
        return new(
            soundings.Count,
            Math.Round(soundings.Count / Math.Max(1, (to - from) / Period), 2),
            MostWithin(Period, [.. soundings.Select(one => one.Time).Order()]),
            [
                .. Enumerable.Range(0, hours).Select(hour => new HourLoad(
                    from.AddHours(hour), byHour[hour].Count(), byHour[hour].Count(one => one.Alert.Priority == Priority.High))),
            ],
            [
                .. soundings.CountBy(one => one.Alert.Cause).OrderByDescending(cause => cause.Value).Take(MostCauses)
                    .Select(cause => new CauseLoad(cause.Key, cause.Value)),
            ]);
    }

    private static int MostWithin(TimeSpan window, List<DateTimeOffset> times)
    {
        var most = 0;
        for (int first = 0, last = 0; last < times.Count; last++)
        {
            while (times[last] - times[first] >= window)
                first++;
            most = Math.Max(most, last - first + 1);
        }

        return most;
    }
}

/// <summary>The soundings of one hour, and how many of them were of high alerts.</summary>
public sealed record HourLoad(DateTimeOffset From, int Soundings, int High);

public sealed record CauseLoad(string Cause, int Soundings);
