using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Contracts;
using AmbientCare.Storage.Lite;

namespace AmbientCare.Storage;

/// <summary>
/// One home's log and state in <c>{home}.db</c>. A lock on <c>{home}.lock</c> is its fence: there is never a second holder. All but commits
/// is done in short turns, so that a commit waits for one at most.
/// </summary>
public sealed class LiteDbStore : IHomeRecords
{
    private const int RowsPerTurn = 64;
    private const int RowsPerRestoringCommit = 2000;

    private readonly Turns turns = new();
    private readonly HomeFiles files;

    /// <summary>Copies of the states that are being read, which each commit keeps up to date.</summary>
    private readonly List<Dictionary<string, SavedState>> mirrors = [];

    private LiteDbStore(HomeFiles files) => this.files = files;

    public bool WantsCheckpoint { get; private set; }

    internal int LogSyncs => Use(open => open.LogSyncs);

    /// <exception cref="IOException">Another process has it, or it cannot be read.</exception>
    /// <exception cref="InvalidDataException">It was written by a newer version.</exception>
    public static LiteDbStore Open(string folder, string home)
    {
        var store = new LiteDbStore(new HomeFiles(folder, home));
        try
        {
            store.ReadMarks();
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    public StoredHome Load() => Peek();

    public void Commit(Batch batch) => turns.Urgently(() => files.Use(open => Write(open, batch, forgotten: [])));

    public void Verify()
    {
    }

    public bool TryCheckpoint()
    {
        try
        {
            return turns.Urgently(() => files.Use(CheckpointIfWanted));
        }
        catch (IOException)
        {
            return false;
        }
    }

    public IReadOnlyList<LogEntry> Read(LogQuery query)
    {
        // What is committed while the shelves are being read is left out, or one shelf could run ahead of another.
        var written = ReadMarks().Written;
        var shelves = Shelf.For(query).Select(shelf => Read(shelf, query, written));
        return [.. InOrder.Merge(shelves, entry => query.NewestFirst ? -entry.Sequence : entry.Sequence).Take(query.Limit)];
    }

    public LogMarks ReadMarks() => Use(open => open.Marks);

    public StoredHome Peek()
    {
        var mirror = new Dictionary<string, SavedState>();
        turns.Patiently(() => mirrors.Add(mirror));
        try
        {
            var after = "";
            while (Use(open => Reflect(open.States(after, RowsPerTurn), mirror)) is [.., var last])
                after = last.Key;
            return Use(open =>
            {
                mirrors.Remove(mirror);
                return new StoredHome(mirror, open.Marks);
            });
        }
        catch
        {
            turns.Patiently(() => mirrors.Remove(mirror));
            throw;
        }
    }

    public void Forget(IReadOnlyList<LogEntry> entries)
    {
        Use(open => Write(open, new Batch([], [], open.Marks), entries));
        Use(CheckpointIfWanted);
    }

    public void Amend(Func<StoredHome, Amendment> decide)
    {
        var (batch, forgotten) = decide(Peek());
        Use(open => Write(open, batch, forgotten));
    }

    public void Replace(StoredHome home, IEnumerable<LogEntry> log) => turns.Patiently(() => files.Replace(
        log.Chunk(RowsPerRestoringCommit).Select(entries => new Batch(entries, [], new LogMarks(entries[^1].Sequence, 0, 0)))
            .Append(new Batch([], [.. home.States.Values], home.Marks))));

    /// <summary>LiteDB zeroes what it deletes, so all that is left is the earlier copies of pages in its write-ahead log.</summary>
    public IReadOnlyList<string> Purge() => Use<IReadOnlyList<string>>(open =>
    {
        open.Checkpoint();
        files.DeleteDraft();
        return [];
    });

    public void Dispose() => turns.Patiently(files.Dispose);

    private static IReadOnlyList<SavedState> Reflect(IReadOnlyList<SavedState> states, Dictionary<string, SavedState> mirror)
    {
        foreach (var state in states)
            mirror[state.Key] = state;
        return states;
    }

    private LogMarks Write(HomeTables open, Batch batch, IReadOnlyList<LogEntry> forgotten)
    {
        open.Commit(batch, forgotten);
        foreach (var mirror in mirrors)
        {
            foreach (var key in batch.Removed)
                mirror.Remove(key);
            Reflect(batch.States, mirror);
        }

        open.RetryFailedCheckpoint();
        WantsCheckpoint = open.WantsCheckpoint;
        return open.Marks;
    }

    private bool CheckpointIfWanted(HomeTables open)
    {
        if (open.WantsCheckpoint)
            open.Checkpoint();
        WantsCheckpoint = false;
        return true;
    }

    private IEnumerable<LogEntry> Read(Shelf shelf, LogQuery query, long written)
    {
        var (first, last) = (Math.Clamp(query.After, 0, written) + 1, Math.Clamp(query.Before ?? long.MaxValue, 1, written + 1) - 1);
        if (query.Since is { } since)
            first = Math.Max(first, Use(open => open[shelf.Class].FirstSince(since, written)));
        while (first <= last)
        {
            var rows = Use(open => open[shelf.Class].Read(shelf, first, last, query.NewestFirst, RowsPerTurn));
            foreach (var entry in rows.Select(row => new LogEntry(row.Sequence, Wire.Decode<CloudEvent>(row.Json))).Where(query.Admits))
                yield return entry;
            if (rows.Count < RowsPerTurn)
                break;
            (first, last) = query.NewestFirst ? (first, rows[^1].Sequence - 1) : (rows[^1].Sequence + 1, last);
        }
    }

    private T Use<T>(Func<HomeTables, T> work) => turns.Patiently(() => files.Use(work));
}
