using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>The port to where one home's log and state are kept. One writer uses it, one call at a time.</summary>
public interface IHomeStore
{
    StoredHome Load();

    /// <summary>
    /// Stores all of the batch or none of it, and returns only once it would survive a power cut. A batch may be repeated.
    /// </summary>
    /// <exception cref="IOException">It could not be stored. It is offered again later, with whatever has come since.</exception>
    void Commit(Batch batch);

    /// <summary>
    /// Up to <paramref name="limit"/> entries that follow a sequence number, in order; only those of one type if it is given.
    /// </summary>
    IReadOnlyList<LogEntry> Read(long after, int limit, string? type = null);
}

/// <summary>An event at its place in the log. The first has sequence number 1.</summary>
public sealed record LogEntry(long Sequence, CloudEvent Event);

/// <summary>How far the log has been written, followed by every decider, and taken by the broker.</summary>
public readonly record struct LogMarks(long Written, long Followed, long Published);

public sealed record Batch(IReadOnlyList<LogEntry> Entries, IReadOnlyList<SavedState> States, LogMarks Marks);

public sealed record StoredHome(IReadOnlyDictionary<string, SavedState> States, LogMarks Marks);

public static class HomeStoreReading
{
    private const int PageSize = 1000;

    /// <summary>Every entry that follows a sequence number, a page at a time.</summary>
    public static IEnumerable<LogEntry> ReadAll(this IHomeStore store, long after, string? type = null)
    {
        while (store.Read(after, PageSize, type) is [.., var last] page)
        {
            foreach (var entry in page)
                yield return entry;
            after = last.Sequence;
        }
    }
}
