using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Stores;

/// <summary>What every store must do.</summary>
public abstract class HomeStoreSuite
{
    protected abstract IHomeStore Store { get; }

    [StoreFact]
    public void A_new_store_is_empty()
    {
        Assert.Equal(default, Store.Load().Marks);
        Assert.Empty(Store.Load().States);
        Assert.Empty(Store.Read(new()));
    }

    [StoreFact]
    public void What_is_committed_is_there_after_a_restart()
    {
        var batch = new Batch([Entry(1), Entry(2)], [new("abc", 1, [1]), new("ABC", 2, [2]), new("abc ", 2, [])], new LogMarks(2, 1, 0));
        Store.Commit(batch);
        Restart();

        Assert.Equal(batch.Marks, Store.Load().Marks);
        Assert.Equivalent(batch.States, Store.Load().States.Values, strict: true);
        Assert.Equal(batch.Entries.Select(entry => Wire.Encode(entry)), Store.Read(new()).Select(entry => Wire.Encode(entry)));
    }

    [StoreFact]
    public void A_batch_that_is_offered_again_with_more_is_stored_once()
    {
        Store.Commit(new Batch([Entry(1)], [new("a", 0, [1])], new LogMarks(1, 0, 0)));
        Store.Commit(new Batch([Entry(1), Entry(2)], [new("a", 1, [2])], new LogMarks(2, 0, 0)));

        Assert.Equal([1, 2], Store.Read(new()).Select(entry => entry.Sequence));
        Assert.Equal([2], Store.Load().States["a"].Json);
    }

    [StoreFact]
    public void A_removed_state_is_gone_unless_the_same_batch_stores_it()
    {
        Store.Commit(new Batch([], [new("a", 0, [1]), new("b", 0, [1]), new("c", 0, [1])], default));
        Store.Commit(new Batch([], [new("b", 0, [2])], default) { Removed = ["a", "b", "never-stored"] });
        Restart();

        Assert.Equal([("b", 2), ("c", 1)], Store.Load().States.Values.Select(state => (state.Key, (int)state.Json[0])).Order());
    }

    [StoreFact]
    public void Any_query_gives_what_sifting_the_whole_log_would()
    {
        var random = new Random(1);
        var entries = MadeUpLog.Entries(random, 1500);
        foreach (var some in entries.Chunk(500))
            Store.Commit(new Batch(some, [], new LogMarks(some[^1].Sequence, 0, 0)));

        for (var round = 0; round < 200; round++)
        {
            var query = Wire.Decode<LogQuery>(Wire.Encode(MadeUpLog.Query(random, entries.Count)));
            var admitted = entries.Where(query.Admits).Select(entry => entry.Sequence).ToList();
            if (query.NewestFirst)
                admitted.Reverse();
            Assert.Equal(admitted.Take(query.Limit), Store.Read(query).Select(entry => entry.Sequence));
            if (round % 10 == 0)
                Assert.Equal(admitted, Store.ReadAll(query with { Limit = 100 }).Select(entry => entry.Sequence));
        }
    }

    [StoreFact]
    public async Task Readers_beside_the_writer_see_the_log_without_gaps()
    {
        var entries = MadeUpLog.Entries(new Random(2), 300);
        var readers = Enumerable.Range(0, 2).Select(_ => Task.Factory.StartNew(() =>
        {
            var seen = new List<long>();
            while (seen.Count < entries.Count && seen.LastOrDefault() == seen.Count)
                seen.AddRange(Store.Read(new() { After = seen.Count }).Select(entry => entry.Sequence));
            return seen;
        }, TaskCreationOptions.LongRunning)).ToList();
        foreach (var some in entries.Chunk(10))
            Store.Commit(new Batch(some, [], new LogMarks(some[^1].Sequence, 0, 0)));

        Assert.All(await Task.WhenAll(readers), seen => Assert.Equal(entries.Select(entry => entry.Sequence), seen));
    }

    protected static LogEntry Entry(long sequence, string type = EventTypes.ResidentCalled) =>
        new(sequence, new Step("h", "d", DateTimeOffset.UnixEpoch.AddTicks(7), sequence).Emit(type, new About("ada"),
            new { Note = " é ", Empty = "" }));

    protected abstract void Restart();

    protected void AssertFences(IHomeStore later)
    {
        Store.Load();
        Store.Commit(new Batch([Entry(1)], [new("a", 0, [1])], new LogMarks(1, 0, 0)));
        Assert.Single(later.Read(new()));
        Store.Verify();

        later.Load();
        Assert.Throws<FencedException>(Store.Verify);
        Assert.Throws<FencedException>(() => Store.Commit(new Batch([Entry(2)], [new("b", 0, [])], new(2, 0, 0)) { Removed = ["a"] }));
        later.Verify();
        Assert.Single(later.Read(new()));

        var again = Store.Load();
        Assert.Equal((1, "a"), (again.Marks.Written, Assert.Single(again.States.Keys)));
        Store.Verify();
        Assert.Throws<FencedException>(later.Verify);
    }
}

public sealed class MemoryStoreTests : HomeStoreSuite
{
    private readonly MemoryStore store = new();

    protected override IHomeStore Store => store;

    [Fact]
    public void Loading_fences_off_the_earlier_holder() => AssertFences(store.AnotherHolder());

    /// <summary>A simulation keeps the one store across the platform's restarts.</summary>
    protected override void Restart()
    {
    }
}
