using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Log;

/// <summary>Publishes the log's events in order, and after an outage or a crash goes on from the last that the broker took.</summary>
internal sealed class EventPublisher(Topics topics, IHomeStore store, Action<BusMessage, EventPublisher.Ticket> publish, long published)
{
    private const int Window = 1000;

    private readonly SortedSet<long> inFlight = [];
    private long handed = published;
    private int attempt;

    public bool IsPaused { get; private set; } = true;

    /// <summary>The broker has taken every event up to here.</summary>
    public long Published => inFlight.Count > 0 ? inFlight.Min - 1 : handed;

    public static BusMessage MessageFor(CloudEvent happened, Topics topics) =>
        new(topics.Event(happened.Type, happened.Subject), Wire.Encode(happened)) { ContentType = CloudEvent.ContentType };

    public void Pause()
    {
        (handed, IsPaused) = (Published, true);
        inFlight.Clear();
        attempt++;
    }

    public void Resume(long committed)
    {
        Pause();
        IsPaused = false;
        CatchUp(committed);
    }

    /// <summary>
    /// Takes entries that have just been committed after <paramref name="committedBefore"/>, sparing a read of the store.
    /// </summary>
    public void Offer(IReadOnlyList<LogEntry> entries, long committedBefore)
    {
        if (!IsPaused && handed == committedBefore)
            Hand(entries);
    }

    public void Confirm(Ticket ticket, bool taken, long committed)
    {
        if (ticket.Attempt != attempt)
            return;
        if (!taken)
        {
            Pause();
            return;
        }

        inFlight.Remove(ticket.Sequence);
        if (inFlight.Count <= Window / 2)
            CatchUp(committed);
    }

    private void CatchUp(long committed)
    {
        if (handed >= committed)
            return;
        Hand(store.ReadAll(new LogQuery { After = handed, Limit = Window }));
        // All that there is has been read. An erasure may have taken the last entries, and they must not be waited for.
        if (inFlight.Count < Window)
            handed = Math.Max(handed, committed);
    }

    /// <summary>Fills the window. The audit trail is passed over: it never leaves the log.</summary>
    private void Hand(IEnumerable<LogEntry> entries)
    {
        foreach (var (sequence, happened) in entries.TakeWhile(_ => inFlight.Count < Window))
        {
            handed = sequence;
            if (EventClasses.Of(happened.Type) == EventClass.Audit)
                continue;
            inFlight.Add(sequence);
            publish(MessageFor(happened, topics), new Ticket(sequence, attempt));
        }
    }

    public readonly record struct Ticket(long Sequence, int Attempt);
}
