namespace AmbientCare.Care.Log;

/// <summary>A store that lasts as long as the process, for simulation.</summary>
public sealed class MemoryStore : IHomeStore
{
    private const int EntriesBetweenSweeps = 5000;

    private readonly Contents kept;
    private long epoch;

    public MemoryStore() : this(new Contents())
    {
    }

    private MemoryStore(Contents kept) => this.kept = kept;

    /// <summary>Whether routine assessments stay once they are followed and published. They are nearly all of a long run's log.</summary>
    public bool KeepsAssessments { get; init; } = true;

    /// <summary>The same home, as another node would open it.</summary>
    public MemoryStore AnotherHolder() => new(kept) { KeepsAssessments = KeepsAssessments };

    public StoredHome Load()
    {
        lock (kept.Gate)
        {
            epoch = ++kept.Epoch;
            return new StoredHome(new Dictionary<string, SavedState>(kept.States), kept.Marks);
        }
    }

    public void Commit(Batch batch)
    {
        lock (kept.Gate)
        {
            Verify();
            kept.Entries.AddRange(batch.Entries.Where(entry => entry.Sequence > kept.Marks.Written));
            foreach (var key in batch.Removed)
                kept.States.Remove(key);
            foreach (var state in batch.States)
                kept.States[state.Key] = state;
            kept.Marks = batch.Marks;
            if (!KeepsAssessments && kept.Marks.Written - kept.Swept > EntriesBetweenSweeps)
                Sweep();
        }
    }

    public void Verify()
    {
        lock (kept.Gate)
        {
            if (epoch != kept.Epoch)
                throw new FencedException();
        }
    }

    public IReadOnlyList<LogEntry> Read(LogQuery query)
    {
        lock (kept.Gate)
            return [.. (query.NewestFirst ? Enumerable.Reverse(kept.Entries) : kept.Entries).Where(query.Admits).Take(query.Limit)];
    }

    private void Sweep()
    {
        var finished = Math.Min(kept.Marks.Followed, kept.Marks.Published);
        kept.Entries.RemoveAll(entry => entry.Sequence <= finished && EventClasses.Of(entry.Event.Type) == EventClass.Routine);
        kept.Swept = kept.Marks.Written;
    }

    private sealed class Contents
    {
        public Lock Gate { get; } = new();

        public Dictionary<string, SavedState> States { get; } = [];

        public List<LogEntry> Entries { get; } = [];

        public LogMarks Marks { get; set; }

        public long Epoch { get; set; }

        public long Swept { get; set; }
    }
}
