using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using Npgsql;

namespace AmbientCare.Storage.Postgres;

/// <summary>The tables, all in the schema <c>ambientcare</c>. As in LiteDB, each class of event has its own.</summary>
internal static class Schema
{
    private const string Tables = """
        CREATE TABLE ambientcare.format (version integer NOT NULL);
        CREATE TABLE ambientcare.documents (name text PRIMARY KEY, version bigint NOT NULL, json bytea NOT NULL);
        CREATE TABLE ambientcare.homes (
            id text COLLATE "C" PRIMARY KEY, epoch bigint NOT NULL, commits bigint NOT NULL DEFAULT 0,
            written bigint NOT NULL DEFAULT 0, followed bigint NOT NULL DEFAULT 0, published bigint NOT NULL DEFAULT 0);
        CREATE TABLE ambientcare.states (
            home text COLLATE "C", key text COLLATE "C", position bigint NOT NULL, json bytea NOT NULL, PRIMARY KEY (home, key))
            WITH (fillfactor = 70);
        ALTER TABLE ambientcare.states ALTER key SET STATISTICS 0, ALTER json SET STATISTICS 0;
        ALTER TABLE ambientcare.documents ALTER json SET STATISTICS 0;
        """;

    public static IEnumerable<string> HomeTables => Enum.GetValues<EventClass>().Select(TableOf).Append("ambientcare.states");

    public static string TableOf(EventClass kind) => $"ambientcare.{Wire.NameOf(kind)}_events";

    /// <summary>Makes the tables unless they are there. Nodes that start together take turns.</summary>
    public static void Ensure(NpgsqlConnection connection, string place)
    {
        using var transaction = connection.BeginTransaction();
        new Sql("SELECT pg_advisory_xact_lock(hashtext('ambientcare schema'))") { Seconds = 60 }.Run(connection);
        if (new Sql("SELECT FROM pg_tables WHERE schemaname = 'ambientcare' AND tablename = 'format'").Rows(connection, _ => 1) is [])
        {
            // An administrator may have made the schema for a role that has no right to make one.
            if (new Sql("SELECT FROM pg_namespace WHERE nspname = 'ambientcare'").Rows(connection, _ => 1) is [])
                new Sql("CREATE SCHEMA ambientcare").Run(connection);
            new Sql(Tables + string.Concat(Enum.GetValues<EventClass>().Select(LogTable))) { Seconds = 60 }.Run(connection);
            new Sql("INSERT INTO ambientcare.format VALUES ($1)", StoreFormat.Current).Run(connection);
        }

        StoreFormat.Require(new Sql("SELECT version FROM ambientcare.format").Rows(connection, row => row.GetInt32(0)).Single(), place);
        transaction.Commit();
    }

    /// <summary>The planner's statistics would keep samples of residents' data where an erasure cannot reach.</summary>
    private static string LogTable(EventClass kind)
    {
        var table = TableOf(kind);
        string[] indexes = kind == EventClass.Routine
            ? ["subject, sequence, ticks"]
            : ["subject, sequence", "resident, sequence", "type, sequence, ticks"];
        return $"""
            CREATE TABLE {table} (
                home text COLLATE "C", sequence bigint, ticks bigint NOT NULL, type text COLLATE "C" NOT NULL,
                subject text COLLATE "C" NOT NULL, resident text COLLATE "C", json bytea NOT NULL, PRIMARY KEY (home, sequence));
            ALTER TABLE {table} ALTER subject SET STATISTICS 0, ALTER resident SET STATISTICS 0, ALTER json SET STATISTICS 0;
            {string.Concat(indexes.Select(columns => $"CREATE INDEX ON {table} (home, {columns});"))}
            """;
    }
}
