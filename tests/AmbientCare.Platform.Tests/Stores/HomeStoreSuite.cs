using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Stores;

/// <summary>What every store must do.</summary>
public abstract class HomeStoreSuite
{
    protected abstract IHomeStore Store { get; }

    [Fact]
    public void A_new_store_is_empty()
    {
        Assert.Equal(default, Store.Load().Marks);
        Assert.Empty(Store.Load().States);
        Assert.Empty(Store.Read(0, 10));
    }

    [Fact]
    public void What_is_committed_is_there_after_a_restart()
    {
        var batch = new Batch([Entry(1), Entry(2)], [new("abc", 1, [1]), new("ABC", 2, [2]), new("abc ", 2, [])], new LogMarks(2, 1, 0));
        Store.Commit(batch);
        Restart();

        Assert.Equal(batch.Marks, Store.Load().Marks);
        Assert.Equivalent(batch.States, Store.Load().States.Values, strict: true);
        Assert.Equal(batch.Entries.Select(entry => Wire.Encode(entry)), Store.Read(0, 10).Select(entry => Wire.Encode(entry)));
    }

    [Fact]
    public void A_batch_that_is_offered_again_with_more_is_stored_once()
    {
        Store.Commit(new Batch([Entry(1)], [new("a", 0, [1])], new LogMarks(1, 0, 0)));
        Store.Commit(new Batch([Entry(1), Entry(2)], [new("a", 1, [2])], new LogMarks(2, 0, 0)));

        Assert.Equal([1, 2], Store.Read(0, 10).Select(entry => entry.Sequence));
        Assert.Equal([2], Store.Load().States["a"].Json);
    }

    [Fact]
    public void The_log_is_read_in_order_in_pages_and_by_type()
    {
        var entries = Enumerable.Range(1, 2500).Select(i => Entry(i, i % 2 == 0 ? "sensor.back" : "sensor.back-soon")).ToList();
        Store.Commit(new Batch(entries, [], new LogMarks(2500, 0, 0)));

        Assert.Equal([9, 10, 11], Store.Read(8, 3).Select(entry => entry.Sequence));
        Assert.Equal([10, 12, 14], Store.Read(8, 3, "sensor.back").Select(entry => entry.Sequence));
        Assert.Equal(entries.Skip(100).Select(entry => entry.Sequence), Store.ReadAll(100).Select(entry => entry.Sequence));
        Assert.Equal(1250, Store.ReadAll(0, "sensor.back").Count());
    }

    protected static LogEntry Entry(long sequence, string type = EventTypes.ResidentCalled) =>
        new(sequence, new Step("h", "d", DateTimeOffset.UnixEpoch.AddTicks(7), sequence).Emit(type, new About("ada"),
            new { Note = " é ", Empty = "" }));

    protected abstract void Restart();
}

public sealed class MemoryStoreTests : HomeStoreSuite
{
    protected override IHomeStore Store { get; } = new MemoryStore();

    /// <summary>A simulation keeps the one store across the platform's restarts.</summary>
    protected override void Restart()
    {
    }
}
