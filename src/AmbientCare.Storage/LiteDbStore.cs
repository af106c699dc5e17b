using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using LiteDB;

namespace AmbientCare.Storage;

/// <summary>
/// One home's log and state in <c>{home}.db</c>. Calls are taken one at a time, reads included, because LiteDB breaks when a reader
/// runs beside a writer.
/// </summary>
public sealed class LiteDbStore : IHomeStore, IDisposable
{
    /// <summary>Covers the collections and the JSON of every event and state in them.</summary>
    internal const int Format = 1;

    private readonly Lock gate = new();
    private readonly string path;
    private readonly FileStream claim;
    private LiteDbFiles? files;

    private LiteDbStore(string path, FileStream claim) => (this.path, this.claim) = (path, claim);

    internal int LogSyncs => files?.Log.Syncs ?? 0;

    /// <exception cref="IOException">Another process has it, or it cannot be read.</exception>
    /// <exception cref="InvalidDataException">It was written by a newer version.</exception>
    public static LiteDbStore Open(string folder, string home)
    {
        var store = new LiteDbStore(Path.Combine(folder, $"{home}.db"), Claim(folder, home));
        try
        {
            store.Use(store.Prepare);
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    public StoredHome Load() => Use(database =>
    {
        var states = database.GetCollection("states").FindAll()
            .Select(state => new SavedState(state["_id"].AsString, state["position"].AsInt64, state["json"].AsBinary))
            .ToDictionary(state => state.Key);
        var marks = database.GetCollection("marks").FindById(1) is { } stored
            ? new LogMarks(stored["written"].AsInt64, stored["followed"].AsInt64, stored["published"].AsInt64)
            : default;
        return new StoredHome(states, marks);
    });

    public void Commit(Batch batch) => Use(database =>
    {
        var (written, followed, published) = batch.Marks;
        database.BeginTrans();
        database.GetCollection("log").Upsert(batch.Entries.Select(entry => new BsonDocument
        {
            ["_id"] = entry.Sequence,
            ["kind"] = KindKey(entry.Event.Type, entry.Sequence),
            ["ticks"] = entry.Event.Time.UtcTicks,
            ["json"] = Wire.Encode(entry.Event),
        }));
        database.GetCollection("states").Upsert(
            batch.States.Select(state => new BsonDocument { ["_id"] = state.Key, ["position"] = state.Position, ["json"] = state.Json }));
        database.GetCollection("marks")
            .Upsert(new BsonDocument { ["_id"] = 1, ["written"] = written, ["followed"] = followed, ["published"] = published });
        return database.Commit();
    });

    public IReadOnlyList<LogEntry> Read(long after, int limit, string? type = null) => Use(database =>
    {
        var log = database.GetCollection("log").Query();
        var found = type is null
            ? log.Where("_id > @0", after).OrderBy("_id")
            : log.Where("kind BETWEEN @0 AND @1", KindKey(type, after + 1), KindKey(type, long.MaxValue)).OrderBy("kind");
        return found.Limit(limit).ToList()
            .ConvertAll(entry => new LogEntry(entry["_id"].AsInt64, Wire.Decode<CloudEvent>(entry["json"].AsBinary)));
    });

    public void Dispose()
    {
        lock (gate)
        {
            CloseQuietly();
            claim.Dispose();
        }
    }

    /// <summary>One index serves for both the type and the order.</summary>
    private static string KindKey(string type, long sequence) => $"{type} {sequence:D19}";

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

    private bool Prepare(LiteDatabase database)
    {
        if (database.UserVersion > Format)
        {
            throw new InvalidDataException(
                $"{path} has format {database.UserVersion}, and this version reads up to {Format}. Use a newer AmbientCare.");
        }

        database.UserVersion = Format;
        database.GetCollection("states").EnsureIndex("_id");
        database.GetCollection("marks").EnsureIndex("_id");
        return database.GetCollection("log").EnsureIndex("kind");
    }

    /// <summary>After any failure the engine is not to be trusted, so the next call opens it again from what is on the disk.</summary>
    private T Use<T>(Func<LiteDatabase, T> work)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(!claim.CanRead, this);
            try
            {
                return work((files ??= new LiteDbFiles(path)).Database);
            }
            catch (Exception error) when (error is not InvalidDataException)
            {
                CloseQuietly();
                throw new IOException($"{path}: {error.Message}", error);
            }
        }
    }

    private void CloseQuietly()
    {
        try
        {
            files?.Dispose();
        }
        catch (Exception error) when (error is IOException or LiteException)
        {
            // Closing only tidies the write-ahead log into the data file; what was committed is in one or the other.
        }

        files = null;
    }
}
