using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Storage;
using AmbientCare.Storage.Postgres;

namespace AmbientCare.Platform.Tests.Stores;

[StoreNeeds(Needs.Postgres)]
public sealed class PostgresStoreTests(Postgres server) : HomeRecordsSuite, IClassFixture<Postgres>, IAsyncLifetime
{
    private string url = "";
    private PostgresDatabase database = null!;
    private IHomeRecords store = null!;

    protected override IHomeRecords Records => store;

    public async Task InitializeAsync()
    {
        url = await server.CreateDatabaseAsync();
        Restart();
    }

    public Task DisposeAsync()
    {
        database.Dispose();
        return Task.CompletedTask;
    }

    [StoreFact]
    public void Loading_fences_off_the_earlier_holder() => AssertFences(database.Open("h"));

    [StoreFact]
    public void An_amendment_fences_off_the_running_holder()
    {
        database.Open("h").Amend(stored => new Amendment(new Batch([], [], stored.Marks), []));

        Assert.Throws<FencedException>(store.Verify);
    }

    [StoreFact]
    public void Homes_share_a_database_and_nothing_else()
    {
        var other = database.Open("H");
        other.Load();
        other.Commit(new Batch([Entry(1)], [new("a", 0, [1])], new LogMarks(1, 0, 0)));

        store.Verify();
        Assert.Empty(store.Read(new()));
        Assert.Empty(store.Peek().States);
        Assert.Equal(["H", "h"], database.Homes());
    }

    [StoreFact]
    public async Task Three_nodes_can_start_at_once_on_an_empty_database()
    {
        var empty = await server.CreateDatabaseAsync();
        using var together = new Barrier(3);
        var nodes = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Factory.StartNew(() =>
        {
            together.SignalAndWait();
            return PostgresDatabase.Connect(empty);
        }, TaskCreationOptions.LongRunning)));

        Assert.All(nodes, node => Assert.Empty(node.Homes()));
        Array.ForEach(nodes, node => node.Dispose());
    }

    [StoreFact]
    public async Task While_the_server_is_down_commits_fail_as_a_disk_would_and_afterwards_the_holder_carries_on()
    {
        store.Commit(new Batch([Entry(1)], [], new LogMarks(1, 0, 0)));
        var next = new Batch([Entry(2)], [], new LogMarks(2, 0, 0));
        await server.StopAsync();
        var failure = Record.Exception(() => store.Commit(next));
        _ = Record.Exception(() => store.Read(new()));
        await server.RestartAsync();
        store.Commit(next);

        Assert.IsType<IOException>(failure);
        Assert.Equal([1, 2], store.Read(new()).Select(entry => entry.Sequence));
    }

    [StoreFact]
    public void A_newer_format_is_refused()
    {
        database.Use(new Sql("UPDATE ambientcare.format SET version = $1", StoreFormat.Current + 1).Run);

        Assert.Contains("Use a newer AmbientCare", Assert.Throws<InvalidDataException>(() => PostgresDatabase.Connect(url)).Message);
    }

    [StoreFact]
    public void No_message_shows_the_password()
    {
        string[] wrong =
        [
            url.Replace(Postgres.Password, $"{Postgres.Password}x"), url.Replace(Postgres.Password, $"1/{Postgres.Password}"),
            url.Replace("postgres://", "mysql://"), $"{url}?password={Postgres.Password}", $"{url}-absent",
        ];

        Assert.DoesNotContain(Postgres.Password, database.ToString());
        Assert.All(wrong.Select(given => Record.Exception(() => PostgresDatabase.Connect(given))), error =>
        {
            Assert.True(error is IOException or InvalidDataException, $"{error}");
            Assert.DoesNotContain(Postgres.Password, error.ToString());
        });
    }

    protected override void Restart()
    {
        database?.Dispose();
        database = PostgresDatabase.Connect(url);
        store = database.Open("h");
        store.Load();
    }
}
