using System.Collections.Frozen;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Records;

/// <summary>
/// Deletes what has outlived its <see cref="Retention"/>, oldest first and a few entries at a time. It spares what is not yet followed
/// and published, and the event that began something which still stands, since a new rule must be able to learn of that.
/// </summary>
public sealed class Trimmer(IHomeRecords store, int entriesPerStep = 16)
{
    /// <summary>For each type that starts or ends a state of affairs, the type that starts it.</summary>
    private static readonly FrozenDictionary<string, string> Starts = (
        from kind in EventCatalog.Kinds
        where kind.EndedBy is not null
        from type in new[] { kind.Type, kind.EndedBy }
        select KeyValuePair.Create(type, kind.Type)).ToFrozenDictionary();

    private readonly Dictionary<EventClass, long> passed = [];

    /// <summary>Expired beginnings. Each goes together with the next event of its pair, so it can never seem to stand again.</summary>
    private readonly Dictionary<(string Start, string Subject), LogEntry> standing = [];

    private readonly Dictionary<EventClass, HashSet<DateTime>> daysTrimmed =
        Enum.GetValues<EventClass>().ToDictionary(kind => kind, _ => new HashSet<DateTime>());

    /// <summary>It leaves a class alone once it has deleted from this many dates, which bounds the harm of a wrong clock.</summary>
    public int MostDays { get; init; } = int.MaxValue;

    public bool IsHeldBack => daysTrimmed.Values.Any(days => days.Count >= MostDays);

    /// <summary>True if there may be more to do at once.</summary>
    /// <exception cref="IOException">The store failed. Carry on with a new trimmer.</exception>
    public bool Step(Home home, DateTimeOffset now)
    {
        var marks = store.ReadMarks();
        var hasMore = false;
        foreach (var kind in Enum.GetValues<EventClass>())
            hasMore |= Trim(kind, Math.Min(marks.Followed, marks.Published), home, now);
        return hasMore;
    }

    private bool Trim(EventClass kind, long settled, Home home, DateTimeOffset now)
    {
        if (daysTrimmed[kind].Count >= MostDays)
            return false;
        var cutoff = now - home.Retention.For(kind);
        var query = new LogQuery { Class = kind, After = passed.GetValueOrDefault(kind), Before = settled + 1, Limit = entriesPerStep };
        // An entry from a clock that was far ahead stays, but must not hold up those behind it.
        var old = store.Read(query).TakeWhile(entry => entry.Event.Time < cutoff || entry.Event.Time > now).ToList();
        if (old.Where(entry => entry.Event.Time < cutoff).SelectMany(entry => Released(entry, home)).ToList() is [_, ..] expired)
        {
            store.Forget(expired);
            var reached = expired.Where(entry => entry.Sequence > query.After);
            daysTrimmed[kind].UnionWith(reached.Select(entry => entry.Event.Time.UtcDateTime.Date));
        }

        if (old is [.., var last])
            passed[kind] = last.Sequence;
        return old.Count == entriesPerStep;
    }

    /// <summary>What can go now that this entry has expired.</summary>
    private IEnumerable<LogEntry> Released(LogEntry entry, Home home)
    {
        var (happened, start) = (entry.Event, Starts.GetValueOrDefault(entry.Event.Type));
        if (start is not null && standing.Remove((start, happened.Subject), out var earlier))
            yield return earlier;
        if (start == happened.Type && home.Has(About.SameAs(happened)))
            standing[(start, happened.Subject)] = entry;
        else
            yield return entry;
    }
}
