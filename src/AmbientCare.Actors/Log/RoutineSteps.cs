using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Log;

/// <summary>
/// Steps that nobody waits for, such as assessments, which are nearly all of a large home's. They go into the log a few at a time between
/// the others, so that a call is never behind a long commit, and they gather while the store rests, since a commit's cost is mostly fixed.
/// </summary>
internal sealed class RoutineSteps
{
    private const int UsualBatch = 12;
    private const int RestPerCommitTime = 8;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(250);

    private readonly Dictionary<string, List<Commit>> byDecider = [];
    private readonly Queue<string> order = [];
    private DateTimeOffset restEnds;
    private DateTimeOffset pauseEnds;

    public static TimeSpan LongestRest { get; } = TimeSpan.FromMilliseconds(100);

    /// <summary>When some should be committed; null if none wait.</summary>
    public DateTimeOffset? Due =>
        byDecider.Count == 0 ? null : byDecider.Count >= UsualBatch || pauseEnds > restEnds ? pauseEnds : restEnds;

    /// <summary>Holds the step if it is routine. Otherwise gives it back, behind what its decider has waiting.</summary>
    public IReadOnlyList<Commit> Offer(Commit commit)
    {
        if (!IsRoutine(commit))
            return byDecider.Remove(commit.Key, out var earlier) ? [.. earlier, commit] : [commit];
        if (!byDecider.TryGetValue(commit.Key, out var held))
        {
            byDecider[commit.Key] = held = [];
            order.Enqueue(commit.Key);
        }

        held.Add(commit);
        return [];
    }

    /// <summary>
    /// They join other steps' commit only when overdue. A long queue goes in larger batches, so that it is always caught up with.
    /// </summary>
    public List<Commit> TakeDue(DateTimeOffset now, bool othersWait)
    {
        var isDue = othersWait ? (now - restEnds).Duration() > LongestWait : Due <= now || Due - now > LongestRest;
        return isDue ? Take(Math.Max(UsualBatch, byDecider.Count / 100)) : [];
    }

    public List<Commit> TakeAll() => Take(int.MaxValue);

    /// <summary>After a commit of routine steps, the next wait for a full batch, or for some times as long as it took.</summary>
    public void Rest(DateTimeOffset now, TimeSpan commitTook) => restEnds = After(now, commitTook * RestPerCommitTime);

    /// <summary>
    /// After a commit or checkpoint even a full batch waits as long again, so that a core is free to get an alert out. It waits far
    /// longer while the detectors need that core to find falls.
    /// </summary>
    public void Pause(DateTimeOffset now, TimeSpan storeTook, bool fallsAreDelayed) =>
        pauseEnds = After(now, fallsAreDelayed ? LongestRest : storeTook);

    private static DateTimeOffset After(DateTimeOffset now, TimeSpan wait) => now + (wait < LongestRest ? wait : LongestRest);

    private static bool IsRoutine(Commit commit) =>
        commit is { Acknowledge: null, Followed: null, Posts.Count: 0 }
        && commit.Messages.All(message => message.Retained)
        && commit.Events.All(happened => EventClasses.Of(happened.Type) == EventClass.Routine);

    private List<Commit> Take(int deciders)
    {
        List<Commit> taken = [];
        while (deciders > 0 && order.TryDequeue(out var key))
        {
            if (!byDecider.Remove(key, out var held))
                continue;
            taken.AddRange(held);
            deciders--;
        }

        return taken;
    }
}
