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

    /// <summary>While it is set, the store wants checkpoints, and this is all that they do.</summary>
    public Action? Checkpoint { get; set; }

    public bool WantsCheckpoint => Checkpoint is not null;

    public void TryCheckpoint() => Checkpoint?.Invoke();

    public StoredHome Load() => inner.Load();

    public void Commit(Batch batch) => inner.Commit(IsFull ? throw new IOException("No space left on device") : batch);

    public void Verify() => inner.Verify();

    public IReadOnlyList<LogEntry> Read(LogQuery query) =>
        Unreadable is not null && query.Class == Unreadable ? throw new IOException("Input/output error") : inner.Read(query);
}
