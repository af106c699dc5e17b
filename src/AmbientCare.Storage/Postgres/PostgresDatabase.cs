using System.Net.Sockets;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Records;
using Npgsql;

namespace AmbientCare.Storage.Postgres;

/// <summary>A PostgreSQL database that any number of nodes share.</summary>
public sealed class PostgresDatabase : StoreLocation
{
    private const int ConnectSeconds = 3;
    private const int FirstConnectTries = 3;

    private readonly string place;
    private readonly NpgsqlDataSource writers;

    private PostgresDatabase(NpgsqlConnectionStringBuilder settings)
    {
        place = $"postgres://{settings.Host}:{settings.Port}/{settings.Database}";
        settings.ApplicationName = "ambientcare";
        (settings.Timeout, settings.CommandTimeout, settings.CancellationTimeout) = (ConnectSeconds, 10, -1);
        // A node that freezes in a transaction must not keep a home from the next.
        settings.Options = "-c synchronous_commit=on -c idle_in_transaction_session_timeout=15s -c jit=off";
        settings.MaxPoolSize = 8;
        DataSource = NpgsqlDataSource.Create(settings);
        // A pool of their own, so that no number of readers can keep a commit waiting.
        (settings.MaxPoolSize, settings.MaxAutoPrepare) = (16, 8);
        writers = NpgsqlDataSource.Create(settings);
    }

    public NpgsqlDataSource DataSource { get; }

    public override IAccountStore Accounts => new PostgresAccounts(this);

    /// <inheritdoc cref="StoreLocation.Of"/>
    public static PostgresDatabase Connect(string url)
    {
        var database = new PostgresDatabase(PostgresUrl.Parse(url));
        try
        {
            database.EnsureSchema();
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    public override IReadOnlyList<string> Homes() => Rows(new Sql("SELECT id FROM ambientcare.homes ORDER BY id"), row => row.GetString(0));

    public override IHomeRecords Open(string home) => new PostgresStore(this, home);

    public override string ToString() => place;

    internal List<T> Rows<T>(Sql query, Func<NpgsqlDataReader, T> read) => Use(connection => query.Rows(connection, read));

    internal T Use<T>(Func<NpgsqlConnection, T> work) => Use(DataSource, work);

    internal T UseAsWriter<T>(Func<NpgsqlConnection, T> work) => Use(writers, work);

    protected override void Close()
    {
        DataSource.Dispose();
        writers.Dispose();
    }

    /// <summary>On a busy machine, a new process can spend all of its first try in loading the code that signs in.</summary>
    private void EnsureSchema()
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                Use(connection =>
                {
                    Schema.Ensure(connection, place);
                    return true;
                });
                return;
            }
            catch (IOException error) when (error.GetBaseException() is TimeoutException && tries < FirstConnectTries)
            {
            }
        }
    }

    private T Use<T>(NpgsqlDataSource pool, Func<NpgsqlConnection, T> work)
    {
        try
        {
            using var connection = pool.OpenConnection();
            return work(connection);
        }
        catch (Exception error) when (error is NpgsqlException or SocketException or TimeoutException)
        {
            var cause = error.InnerException is { } inner ? $" ({inner.Message})" : "";
            throw new IOException($"{place}: {(error as PostgresException)?.MessageText ?? error.Message}{cause}", error);
        }
    }
}
