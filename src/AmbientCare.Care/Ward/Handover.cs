using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Medicine;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>
/// What the next shift should know. <paramref name="Truncated"/> is true if the shift had too many events to read, and its figures then
/// start at a later <paramref name="From"/> than was asked for.
/// </summary>
public sealed record Handover(
    DateTimeOffset From, DateTimeOffset To, bool Truncated, Listing<AlertCard> OpenAlerts, Listing<ResidentShift> Residents,
    IReadOnlyList<ResponseTimes> ResponseTimes, AlertLoad Load)
{
    public const int MostEvents = 50_000;
    public const int MostRows = 200;

    private static readonly string[] Noted =
    [
        .. AlertDesk.News, EventTypes.ResidentCalled, EventTypes.ResidentFell, EventTypes.StressHigh, EventTypes.MedicineGiven,
    ];

    public static Handover Of(Glance glance, IHomeStore store, TimeSpan shift, CancellationToken stop)
    {
        var query = new LogQuery { Types = Noted, Since = glance.Now - shift, NewestFirst = true };
        var events = store.Events(query, stop).Take(MostEvents).Reverse().ToList();
        var truncated = events.Count == MostEvents;
        var from = truncated ? events[0].Time : glance.Now - shift;

        var news = events.Where(happened => AlertDesk.News.Contains(happened.Type)).Select(AlertNews.Of).ToList();
        var (byResident, rows) = (events.ToLookup(happened => happened.Resident), new Paging(After: null, MostRows));
        var residents = rows.Of(
            glance.Home.Residents,
            resident => ((2 * ResidentTile.Rank(glance.StateOf(resident))) + (byResident.Contains(resident.Id) ? 0 : 1), resident.Id),
            resident => ResidentShift.Of(glance, resident, byResident[resident.Id]));
        return new(
            from, glance.Now, truncated, AlertCard.List(glance, rows), residents, Ward.ResponseTimes.Of(news, from),
            AlertLoad.Of(news, from, glance.Now));
    }
}

/// <summary>How a resident is now, and what happened to them in the shift.</summary>
public sealed record ResidentShift(ResidentTile Resident, int Calls, int Falls, int StressEpisodes, IReadOnlyList<DoseGiven> Doses)
{
    internal static ResidentShift Of(Glance glance, Resident resident, IEnumerable<CloudEvent> theirs) => new(
        ResidentTile.Of(glance, resident),
        theirs.Count(happened => happened.Type == EventTypes.ResidentCalled),
        theirs.Count(happened => happened.Type == EventTypes.ResidentFell),
        theirs.Count(happened => happened.Type == EventTypes.StressHigh),
        [
            .. theirs.Where(happened => happened.Type == EventTypes.MedicineGiven).Select(happened => happened.DataAs<Dose>())
                .Select(dose => new DoseGiven(dose.Item, dose.Time, Wire.NameOf(dose.Source))),
        ]);
}

/// <summary><paramref name="Source"/> is robot, hand or unknown.</summary>
public sealed record DoseGiven(string Item, DateTimeOffset Time, string Source);

/// <summary>An alert as it stood after one of its events.</summary>
internal sealed record AlertNews(string Type, DateTimeOffset Time, Alert Alert)
{
    public static AlertNews Of(CloudEvent happened) => new(happened.Type, happened.Time, happened.DataAs<Alert>());
}
