using AmbientCare.Care.Log;

namespace AmbientCare.Platform.Tests.Actors;

/// <summary>A store in memory that fails when it is told to.</summary>
internal sealed class FlakyStore : IHomeStore
{
    private readonly MemoryStore inner = new();
    private volatile bool isFull;

    public bool IsFull
    {
        get => isFull;
        set => isFull = value;
    }

    public EventClass? Unreadable { get; set; }

    /// <summary>Once it is set, the store wants one checkpoint, which does this.</summary>
    public Func<bool>? Checkpoint { get; set; }

    public bool WantsCheckpoint => Checkpoint is not null;

    public bool TryCheckpoint()
    {
        var checkpoint = Checkpoint;
        Checkpoint = null;
        return checkpoint?.Invoke() ?? true;
    }

    public StoredHome Load() => inner.Load();

    public void Commit(Batch batch) => inner.Commit(IsFull ? throw new IOException("No space left on device") : batch);

    public void Verify() => inner.Verify();

    public IReadOnlyList<LogEntry> Read(LogQuery query) =>
        Unreadable is not null && query.Class == Unreadable ? throw new IOException("Input/output error") : inner.Read(query);
}
