using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Storage.Lite;
using LiteDB;

namespace AmbientCare.Storage;

/// <summary>One home's log and state in <c>{home}.db</c>. A lock on <c>{home}.lock</c> is its fence: there is never a second holder.</summary>
public sealed class LiteDbStore : IHomeStore, IDisposable
{
    private const int RowsPerTurn = 64;

    private readonly Turns turns = new();
    private readonly string path;
    private readonly FileStream claim;
    private HomeTables? tables;

    private LiteDbStore(string path, FileStream claim) => (this.path, this.claim) = (path, claim);

    internal int LogSyncs => tables?.LogSyncs ?? 0;

    /// <exception cref="IOException">Another process has it, or it cannot be read.</exception>
    /// <exception cref="InvalidDataException">It was written by a newer version.</exception>
    public static LiteDbStore Open(string folder, string home)
    {
        var store = new LiteDbStore(Path.Combine(folder, $"{home}.db"), Claim(folder, home));
        try
        {
            store.Use(open => open.Marks);
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    public StoredHome Load() => Use(open => new StoredHome(open.States().ToDictionary(state => state.Key), open.Marks));

    public void Commit(Batch batch) => turns.Urgently(() => Guarded(open =>
    {
        open.Commit(batch);
        return true;
    }));

    public void Verify()
    {
    }

    public IReadOnlyList<LogEntry> Read(LogQuery query)
    {
        // What is committed while the shelves are being read is left out, or one shelf could run ahead of another.
        var written = Use(open => open.Marks.Written);
        var shelves = Shelf.For(query).Select(shelf => Read(shelf, query, written));
        return [.. InOrder.Merge(shelves, entry => query.NewestFirst ? -entry.Sequence : entry.Sequence).Take(query.Limit)];
    }

    public void Dispose() => turns.Urgently(() =>
    {
        CloseQuietly();
        claim.Dispose();
        return true;
    });

    /// <summary>Held for as long as the store is, also while the database is closed after a failure.</summary>
    private static FileStream Claim(string folder, string home)
    {
        var path = Path.Combine(folder, $"{home}.lock");
        try
        {
            // It will hold health records.
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(error is IOException && File.Exists(path)
                ? $"The data folder {folder} is locked: another process is running {home} there. Stop it, or choose another with --data."
                : $"The data folder {folder} cannot be used: {error.Message}");
        }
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

    private T Use<T>(Func<HomeTables, T> work) => turns.Patiently(() => Guarded(work));

    /// <summary>After any failure the engine is not to be trusted, so the next call opens it again from what is on the disk.</summary>
    private T Guarded<T>(Func<HomeTables, T> work)
    {
        ObjectDisposedException.ThrowIf(!claim.CanRead, this);
        try
        {
            return work(tables ??= new HomeTables(path));
        }
        catch (Exception error) when (error is not InvalidDataException)
        {
            CloseQuietly();
            throw new IOException($"{path}: {error.Message}", error);
        }
    }

    private void CloseQuietly()
    {
        try
        {
            tables?.Dispose();
        }
        catch (Exception error) when (error is IOException or LiteException)
        {
            // Closing only tidies the write-ahead log into the data file; what was committed is in one or the other.
        }

        tables = null;
    }
}
