using System.Data;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Contracts;
using Npgsql;

namespace AmbientCare.Storage.Postgres;

/// <summary>One holder of one home in PostgreSQL. The home is its own for as long as the stored epoch is the one that it raised.</summary>
internal sealed class PostgresStore(PostgresDatabase database, string home) : IHomeRecords
{
    private const int RowsPerRestoringStatement = 2000;

    /// <summary>Rewriting a table shuts out every home's commits, for about a second at this size.</summary>
    private const long LargestRewrittenBytes = 128 << 20;

    private long epoch;
    private long commits;

    public StoredHome Load()
    {
        Volatile.Write(ref epoch, database.UseAsWriter(Take));
        return Peek();
    }

    public void Commit(Batch batch) => database.UseAsWriter(connection => Write(connection, epoch, batch));

    public void Verify()
    {
        var mine = new Sql("SELECT FROM ambientcare.homes WHERE id = $1 AND epoch = $2", home, Volatile.Read(ref epoch)) { Seconds = 3 };
        if (database.UseAsWriter(connection => mine.Rows(connection, _ => true)) is [])
            throw new FencedException();
    }

    public IReadOnlyList<LogEntry> Read(LogQuery query) => LogSql.Read(home, query) is { } sql
        ? database.Rows(sql, row => new LogEntry(row.GetInt64(0), Wire.Decode<CloudEvent>((byte[])row[1])))
        : [];

    public LogMarks ReadMarks() => database.Use(MarksOn);

    public StoredHome Peek() => database.Use(connection =>
    {
        using var moment = connection.BeginTransaction(IsolationLevel.RepeatableRead);
        return HomeOn(connection);
    });

    public void Forget(IReadOnlyList<LogEntry> entries) => database.Use(connection => Delete(connection, entries));

    public void Amend(Func<StoredHome, Amendment> decide) => TakeOver((connection, taken) =>
    {
        var (batch, forgotten) = decide(HomeOn(connection));
        Delete(connection, forgotten);
        Write(connection, taken, batch);
    });

    public void Replace(StoredHome stored, IEnumerable<LogEntry> log) => TakeOver((connection, taken) =>
    {
        foreach (var table in Schema.HomeTables)
            new Sql($"DELETE FROM {table} WHERE home = $1", home) { Seconds = 0 }.Run(connection);
        foreach (var entries in log.Chunk(RowsPerRestoringStatement))
            Write(connection, taken, new Batch(entries, [], stored.Marks));
        Write(connection, taken, new Batch([], [.. stored.States.Values], stored.Marks));
    });

    public IReadOnlyList<string> Purge() => database.Use<IReadOnlyList<string>>(connection =>
    [
        .. Schema.HomeTables.Append("ambientcare.documents").Where(table => !TryRewrite(connection, table)).Select(table =>
            $"unused space in {table}, which was too large or busy to rewrite now: run 'VACUUM FULL {table}' with the platform stopped"),
        "PostgreSQL's write-ahead log until it is recycled, and any archive or replica of it",
    ]);

    public void Dispose()
    {
    }

    /// <summary>Commits queue behind a rewrite that is waiting for its lock, so it does not wait long.</summary>
    private static bool TryRewrite(NpgsqlConnection connection, string table)
    {
        if (new Sql($"SELECT pg_total_relation_size('{table}')").Rows(connection, row => row.GetInt64(0))[0] > LargestRewrittenBytes)
            return false;
        var file = new Sql($"SELECT pg_relation_filenode('{table}')::bigint");
        var before = file.Rows(connection, row => row.GetInt64(0))[0];
        try
        {
            new Sql("SET lock_timeout = '2s'").Run(connection);
            new Sql($"VACUUM FULL {table}") { Seconds = 60 }.Run(connection);
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            return false;
        }

        // To a role that does not own the table, PostgreSQL gives only a warning.
        return file.Rows(connection, row => row.GetInt64(0))[0] != before;
    }

    private void TakeOver(Action<NpgsqlConnection, long> change) => database.Use(connection =>
    {
        using var transaction = connection.BeginTransaction();
        change(connection, Take(connection));
        transaction.Commit();
        return true;
    });

    private long Take(NpgsqlConnection connection) => new Sql("""
        INSERT INTO ambientcare.homes AS home (id, epoch) VALUES ($1, 1)
        ON CONFLICT (id) DO UPDATE SET epoch = home.epoch + 1, commits = 0 RETURNING epoch
        """, home).Rows(connection, row => row.GetInt64(0))[0];

    private bool Write(NpgsqlConnection connection, long asEpoch, Batch batch) =>
        LogSql.Commit(home, asEpoch, Interlocked.Increment(ref commits), batch).Rows(connection, _ => true) is [var stored]
            ? stored
            : throw new FencedException();

    private int Delete(NpgsqlConnection connection, IReadOnlyList<LogEntry> entries) =>
        LogSql.Forget(home, entries).Sum(sql => sql.Run(connection));

    private StoredHome HomeOn(NpgsqlConnection connection) => new(
        new Sql("SELECT key, position, json FROM ambientcare.states WHERE home = $1", home)
            .Rows(connection, row => new SavedState(row.GetString(0), row.GetInt64(1), (byte[])row[2])).ToDictionary(state => state.Key),
        MarksOn(connection));

    private LogMarks MarksOn(NpgsqlConnection connection) =>
        new Sql("SELECT written, followed, published FROM ambientcare.homes WHERE id = $1", home)
            .Rows(connection, row => new LogMarks(row.GetInt64(0), row.GetInt64(1), row.GetInt64(2))).SingleOrDefault();
}
