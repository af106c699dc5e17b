using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>
/// The port to where one home's log and state are kept. Each instance is one holder. One writer loads and commits, one call at a time;
/// any thread may read or verify beside it. Every call throws <see cref="IOException"/> while the store cannot be reached.
/// </summary>
public interface IHomeStore : ILog
{
    /// <summary>It would like the writer to call <see cref="TryCheckpoint"/> at a moment when nobody waits.</summary>
    bool WantsCheckpoint => false;

    /// <summary>Takes the home: every other holder is fenced off until it loads again.</summary>
    StoredHome Load();

    /// <summary>
    /// Stores all of the batch or none of it, and returns only once it would survive a power cut. A batch may be repeated.
    /// </summary>
    /// <exception cref="IOException">It could not be stored. It is offered again later, with whatever has come since.</exception>
    /// <exception cref="FencedException">Another holder has taken the home, and nothing was stored.</exception>
    void Commit(Batch batch);

    /// <summary>Checks, without writing, that this holder still has the home.</summary>
    /// <exception cref="FencedException">Another holder has taken it.</exception>
    void Verify();

    /// <summary>Does housekeeping that would otherwise hold up some later commit. It alone reports a fault without throwing.</summary>
    /// <returns>False if it failed. The next commit then tries again, and throws if that fails.</returns>
    bool TryCheckpoint() => true;
}

public interface ILog
{
    /// <summary>Needs no <see cref="IHomeStore.Load"/>. Retention and erasure leave gaps in the sequence numbers.</summary>
    IReadOnlyList<LogEntry> Read(LogQuery query);
}

/// <summary>An event at its place in the log. The first has sequence number 1.</summary>
public sealed record LogEntry(long Sequence, CloudEvent Event);

/// <summary>How far the log has been written, followed by every decider, and taken by the broker.</summary>
public readonly record struct LogMarks(long Written, long Followed, long Published);

public sealed record Batch(IReadOnlyList<LogEntry> Entries, IReadOnlyList<SavedState> States, LogMarks Marks)
{
    /// <summary>The keys of states to delete. One that is also among <see cref="States"/> is kept.</summary>
    public IReadOnlyList<string> Removed { get; init; } = [];
}

public sealed record StoredHome(IReadOnlyDictionary<string, SavedState> States, LogMarks Marks);

public static class LogReading
{
    /// <summary>Every entry that the query admits, read in pages of its limit.</summary>
    public static IEnumerable<LogEntry> ReadAll(this ILog log, LogQuery query)
    {
        while (log.Read(query) is [.., var last] page)
        {
            foreach (var entry in page)
                yield return entry;
            if (page.Count < query.Limit)
                break;
            query = query.Past(last);
        }
    }
}
