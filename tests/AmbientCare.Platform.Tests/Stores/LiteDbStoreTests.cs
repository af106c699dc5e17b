using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Storage;
using AmbientCare.Storage.Lite;

namespace AmbientCare.Platform.Tests.Stores;

public sealed class LiteDbStoreTests : HomeRecordsSuite, IDisposable
{
    private const int TooLongALog = 2 << 20;

    private readonly ScratchFolder folder = new();
    private LiteDbStore store;

    public LiteDbStoreTests() => store = LiteDbStore.Open(folder.Root, "h");

    protected override IHomeRecords Records => store;

    private long LogBytes => new FileInfo(LiteDbFiles.LogPathOf(folder.PathOf("h.db"))).Length;

    public void Dispose()
    {
        store.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_commit_syncs_before_and_after_its_mark_and_only_then_returns()
    {
        for (var sequence = 1; sequence <= 20; sequence++)
        {
            var before = store.LogSyncs;
            store.Commit(new Batch([Entry(sequence)], [], new LogMarks(sequence, 0, 0)));
            Assert.Equal(2, store.LogSyncs - before);
        }
    }

    [Fact]
    public void A_batch_that_fails_part_way_leaves_nothing_and_the_store_carries_on()
    {
        var keyTooLongToIndex = new string('k', 2000);
        Assert.Throws<IOException>(() => store.Commit(new Batch([Entry(1)], [new(keyTooLongToIndex, 0, [])], new LogMarks(1, 0, 0))));
        Assert.Empty(store.Read(new()));

        store.Commit(new Batch([Entry(1)], [], new LogMarks(1, 0, 0)));
        Assert.Single(store.Read(new()));
    }

    [Fact]
    public void A_long_log_is_checkpointed_when_the_writer_says_and_not_in_its_commit()
    {
        store.Commit(new Batch([Entry(1)], [new("large", 0, new byte[TooLongALog])], new LogMarks(1, 0, 0)));
        Assert.True(store.WantsCheckpoint && LogBytes > TooLongALog);

        Assert.True(store.TryCheckpoint());

        Assert.Equal((false, 0), (store.WantsCheckpoint, LogBytes));
        Assert.Single(store.Read(new()));
    }

    [Fact]
    public void A_checkpoint_that_was_left_undone_is_made_by_the_next_commit()
    {
        store.Dispose();
        using (var files = new LiteDbFiles(folder.PathOf("h.db")))
        {
            files.Database.CheckpointSize = 0;
            files.Database.GetCollection("ballast").Insert(new LiteDB.BsonDocument { ["bytes"] = new byte[TooLongALog] });
        }

        store = LiteDbStore.Open(folder.Root, "h");
        Assert.True(LogBytes > TooLongALog);

        store.Commit(new Batch([Entry(1)], [], new LogMarks(1, 0, 0)));

        Assert.Equal(0, LogBytes);
    }

    [Fact]
    public void A_second_opening_is_refused() =>
        Assert.Contains("is locked", Assert.Throws<HomeLockedException>(() => LiteDbStore.Open(folder.Root, "h")).Message);

    [Fact]
    public void A_newer_format_is_refused()
    {
        store.Dispose();
        using (var files = new LiteDbFiles(folder.PathOf("h.db")))
            files.Database.UserVersion = StoreFormat.Current + 1;

        Assert.Contains("Use a newer AmbientCare", Assert.Throws<InvalidDataException>(() => LiteDbStore.Open(folder.Root, "h")).Message);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(20_000)]
    public void A_file_that_is_not_a_store_is_named_and_left_as_it_was(int length)
    {
        var bytes = Enumerable.Repeat((byte)'x', length).ToArray();
        var path = folder.Write("other.db", bytes);

        Assert.Contains(path, Assert.Throws<IOException>(() => LiteDbStore.Open(folder.Root, "other")).Message);
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    protected override void Restart()
    {
        store.Dispose();
        store = LiteDbStore.Open(folder.Root, "h");
    }
}
