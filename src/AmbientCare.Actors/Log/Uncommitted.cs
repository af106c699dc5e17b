using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Log;

/// <summary>The steps that will share the next commit. Of a state or a retained message, only the latest matters.</summary>
internal sealed class Uncommitted
{
    private const int MostEntriesWhileFailing = 100_000;

    /// <summary>Half of what a broker sends unacknowledged. Past all of that it would hold back the next call.</summary>
    private const int MostWaitingWhileFailing = 5_000;

    private readonly OrderedDictionary<string, Commit> states = [];
    private readonly OrderedDictionary<string, SavedState?> rows = [];
    private readonly OrderedDictionary<string, BusMessage> retained = [];
    private readonly List<BusMessage> passing = [];
    private readonly List<Action> eventful = [];
    private readonly Queue<Action> quiet = [];

    /// <summary>Those with an unstored event that is not routine. A quiet step of theirs may be the repeat of a call.</summary>
    private readonly HashSet<string> owing = [];

    public List<LogEntry> Entries { get; } = [];

    public IEnumerable<Action> Acknowledgements => quiet.Concat(eventful);

    public Queue<(string Decider, WebhookPost Post)> Posts { get; } = [];

    public IEnumerable<BusMessage> Messages => passing.Concat(retained.Values);

    public bool NeedsStore => states.Count > 0;

    public void Add(Commit commit, ref long lastSequence)
    {
        foreach (var happened in commit.Events)
            Entries.Add(new LogEntry(++lastSequence, happened));
        if (commit.Snapshot is not null)
            states[commit.Key] = commit;
        foreach (var (key, row) in commit.Rows)
            rows[key] = row is null ? null : SavedState.Of(key, commit.Position, row);
        foreach (var message in commit.Messages)
        {
            if (message.Retained)
                retained[message.Topic] = message;
            else
                passing.Add(message);
        }

        foreach (var post in commit.Posts)
            Posts.Enqueue((commit.Key, post));
        if (commit.Events.Any(happened => EventClasses.Of(happened.Type) != EventClass.Routine))
            owing.Add(commit.Key);
        if (commit is { Acknowledge: { } acknowledge, Events.Count: 0 } && !owing.Contains(commit.Key))
            quiet.Enqueue(acknowledge);
        else if (commit.Acknowledge is not null)
            eventful.Add(commit.Acknowledge);
    }

    public Batch ToBatch(LogMarks marks)
    {
        var heads = states.Values.Select(commit => SavedState.HeadOf(commit.Key, commit.Position, commit.Snapshot!));
        return new Batch([.. Entries], [.. heads, .. rows.Values.OfType<SavedState>()], marks)
        {
            Removed = [.. rows.Where(row => row.Value is null).Select(row => row.Key)],
        };
    }

    /// <summary>
    /// Keeps the wait for a failing store bounded. A command that was not stored is not sent, routine history gives way,
    /// and the oldest readings that made no event are acknowledged though they are only in memory.
    /// </summary>
    public void Lighten()
    {
        passing.Clear();
        while (quiet.Count > 0 && quiet.Count + eventful.Count > MostWaitingWhileFailing)
            quiet.Dequeue()();
        if (Entries.Count > MostEntriesWhileFailing)
        {
            Entries.RemoveAll(
                entry => EventClasses.Of(entry.Event.Type) == EventClass.Routine || entry.Event.Type == EventTypes.DeviceChanged);
        }
    }

    public void Clear()
    {
        states.Clear();
        rows.Clear();
        retained.Clear();
        passing.Clear();
        Entries.Clear();
        eventful.Clear();
        quiet.Clear();
        owing.Clear();
    }
}
