using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using LiteDB;

namespace AmbientCare.Storage.Lite;

/// <summary>One home's open database. It is for one thread at a time, because LiteDB breaks when a reader runs beside a writer.</summary>
internal sealed class HomeTables : IDisposable
{
    // A checkpoint holds up every commit for as long as it takes to copy the log's pages. So they are kept short, and the writer
    // picks their moments. LiteDB makes one of its own accord only if no such moment comes.
    private const int UsualCheckpointPages = 150;
    private const int LongestCheckpointPages = 600;

    private readonly LiteDbFiles files;
    private readonly ILiteCollection<BsonDocument> states;
    private readonly ILiteCollection<BsonDocument> marks;
    private readonly LogTable[] logs;
    private bool openedOverdue;

    /// <exception cref="InvalidDataException">It was written by a newer version.</exception>
    public HomeTables(string path)
    {
        files = new LiteDbFiles(path);
        try
        {
            var database = files.Database;
            openedOverdue = WantsCheckpoint;
            StoreFormat.Require(database.UserVersion, path);
            (database.UserVersion, database.CheckpointSize) = (StoreFormat.Current, LongestCheckpointPages);
            (states, marks) = (database.GetCollection("states"), database.GetCollection("marks"));
            states.EnsureIndex("_id");
            marks.EnsureIndex("_id");
            logs = [.. Enum.GetValues<EventClass>().Select(kind => new LogTable(database, kind))];
            Marks = marks.FindById(1) is { } row ? new LogMarks(row["written"], row["followed"], row["published"]) : default;
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    public LogMarks Marks { get; private set; }

    public bool WantsCheckpoint => files.Log.Pages >= UsualCheckpointPages;

    public int LogSyncs => files.Log.Syncs;

    public LogTable this[EventClass kind] => logs[(int)kind];

    /// <summary>States in the order of their keys.</summary>
    public List<SavedState> States(string afterKey, int limit) => states.Query().Where("_id > @0", afterKey).OrderBy("_id").Limit(limit)
        .ToList().ConvertAll(row => new SavedState(row["_id"], row["p"], row["j"].AsBinary));

    public void Commit(Batch batch, IReadOnlyList<LogEntry> forgotten)
    {
        var (written, followed, published) = batch.Marks;
        files.Database.BeginTrans();
        foreach (var entry in forgotten)
            this[EventClasses.Of(entry.Event.Type)].Remove(entry.Sequence);
        foreach (var entry in batch.Entries.Where(entry => entry.Sequence > Marks.Written))
            this[EventClasses.Of(entry.Event.Type)].Add(entry, Wire.Encode(entry.Event));
        foreach (var key in batch.Removed)
            states.Delete(key);
        states.Upsert(batch.States.Select(state => new BsonDocument { ["_id"] = state.Key, ["p"] = state.Position, ["j"] = state.Json }));
        marks.Upsert(new BsonDocument { ["_id"] = 1, ["written"] = written, ["followed"] = followed, ["published"] = published });
        files.Database.Commit();
        Marks = batch.Marks;
    }

    /// <summary>A failed one has the files opened again, still overdue. The next commit tries, so that the fault is reported.</summary>
    public void RetryFailedCheckpoint()
    {
        if (openedOverdue)
            Checkpoint();
        openedOverdue = false;
    }

    /// <summary>Moves the write-ahead log into the data file, and empties it.</summary>
    public void Checkpoint() => files.Database.Checkpoint();

    public void Dispose() => files.Dispose();
}
