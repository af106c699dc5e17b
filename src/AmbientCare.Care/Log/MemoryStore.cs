using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>A store that lasts as long as the process, for simulation.</summary>
public sealed class MemoryStore : IHomeStore
{
    private const int EntriesBetweenSweeps = 5000;

    private readonly Dictionary<string, SavedState> states = [];
    private readonly List<LogEntry> entries = [];
    private LogMarks marks;
    private long swept;

    /// <summary>Whether routine assessments stay once they are followed and published. They are nearly all of a long run's log.</summary>
    public bool KeepsAssessments { get; init; } = true;

    public StoredHome Load() => new(new Dictionary<string, SavedState>(states), marks);

    public void Commit(Batch batch)
    {
        entries.AddRange(batch.Entries.Where(entry => entry.Sequence > marks.Written));
        foreach (var state in batch.States)
            states[state.Key] = state;
        marks = batch.Marks;
        if (!KeepsAssessments && marks.Written - swept > EntriesBetweenSweeps)
            Sweep();
    }

    public IReadOnlyList<LogEntry> Read(long after, int limit, string? type = null) =>
        [.. entries.Where(entry => entry.Sequence > after && (type is null || entry.Event.Type == type)).Take(limit)];

    private void Sweep()
    {
        var finished = Math.Min(marks.Followed, marks.Published);
        entries.RemoveAll(
            entry => entry.Sequence <= finished && entry.Event.Type is EventTypes.StressAssessed or EventTypes.ConditionAssessed);
        swept = marks.Written;
    }
}
