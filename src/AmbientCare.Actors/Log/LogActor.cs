using Akka.Actor;
using Akka.Event;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;

namespace AmbientCare.Actors.Log;

/// <summary>
/// The only writer of a home's log. It commits whatever steps have gathered in its mailbox as one transaction, and only then passes
/// their events to the deciders that follow them, publishes, and acknowledges.
/// </summary>
internal sealed class LogActor : ReceiveActor, IDisposable
{
    private static readonly TimeSpan TidyingDelay = TimeSpan.FromSeconds(2);

    private readonly HomeWiring wiring;
    private readonly Gateway gateway;
    private readonly EventPublisher publisher;
    private readonly AlarmClock alarm;
    private readonly Uncommitted pending = new();

    /// <summary>For each entry that has been passed on, how many deciders have yet to answer it.</summary>
    private readonly SortedList<long, int> unanswered = [];
    private LogMarks stored;
    private long written;
    private long passedOn;
    private bool flushIsQueued;
    private bool storeIsFailing;
    private bool brokerIsUp;

    public LogActor(HomeWiring wiring, Gateway gateway, LogMarks marks)
    {
        (this.wiring, this.gateway, stored, written, passedOn) = (wiring, gateway, marks, marks.Written, marks.Followed);
        var self = Self;
        alarm = new AlarmClock(wiring.Ports.Clock, self, Chore.Tidy);
        publisher = new EventPublisher(
            wiring.Home.Topics,
            wiring.Ports.Store,
            (message, ticket) => gateway.Publish(message, taken => self.Tell(new Confirmed(ticket, taken), ActorRefs.NoSender)),
            marks.Published);

        Receive<Commit>(Gather);
        Receive<Chore>(chore => chore == Chore.Flush, _ => Flush());
        Receive<Chore>(_ => Tidy());
        Receive<Confirmed>(confirmed => Publishing(() => publisher.Confirm(confirmed.Ticket, confirmed.Taken, stored.Written)));
        Receive<BrokerChanged>(OnBrokerChanged);
        Receive<Recast>(OnRecast);
        Receive<PartStatus>(status => Report(status.Part, status.Reason));
        Receive<HomeActor.Verify>(_ =>
        {
            if (!storeIsFailing && !TryStore(batch: null))
                TidySoon();
        });
        Receive<Resume>(_ =>
        {
            PassOn(wiring.Ports.Store.ReadAll(new LogQuery { After = passedOn }));
            gateway.Open();
        });
        Receive<HomeActor.Drain>(_ =>
        {
            Tidy();
            Sender.Tell(new Drained());
        });
    }

    private enum Chore
    {
        Flush,
        Tidy,
    }

    private LogMarks Marks => new(written, unanswered.Count > 0 ? unanswered.GetKeyAtIndex(0) - 1 : passedOn, publisher.Published);

    public static Props Props(HomeWiring wiring, Gateway gateway, LogMarks marks) =>
        Akka.Actor.Props.Create(() => new LogActor(wiring, gateway, marks)).WithDispatcher(PlatformSystem.StoreDispatcher);

    public void Dispose() => alarm.Dispose();

    protected override void PostStop() => Dispose();

    private void Gather(Commit commit)
    {
        pending.Add(commit, ref written);
        if (commit.Followed is { } sequence && --unanswered[sequence] == 0)
            unanswered.Remove(sequence);
        if (!flushIsQueued)
            Self.Tell(Chore.Flush);
        flushIsQueued = true;
    }

    private void Flush()
    {
        flushIsQueued = false;
        if (storeIsFailing)
            SoundUncommittedAlerts();
        else
            CommitPending(evenIfOnlyMarksMoved: false);
        TidySoon();
    }

    /// <summary>Stores the marks once things have gone quiet, and tries again whatever has failed.</summary>
    private void Tidy()
    {
        alarm.Rang();
        CommitPending(evenIfOnlyMarksMoved: Marks != stored);
        if (brokerIsUp && publisher.IsPaused)
            Publishing(() => publisher.Resume(stored.Written));
        ShowDepths();
        if (storeIsFailing)
            TidySoon();
    }

    private void TidySoon()
    {
        ShowDepths();
        alarm.RingBy(wiring.Ports.Clock.GetUtcNow() + TidyingDelay);
    }

    private void ShowDepths()
    {
        var (metrics, marks) = (wiring.Metrics, Marks);
        (metrics.Unfollowed, metrics.Unpublished) = (marks.Written - marks.Followed, marks.Written - marks.Published);
        metrics.StoreIsFailing = storeIsFailing;
    }

    private void CommitPending(bool evenIfOnlyMarksMoved)
    {
        var committedBefore = stored.Written;
        var batch = pending.NeedsStore || evenIfOnlyMarksMoved || storeIsFailing ? pending.ToBatch(Marks) : null;
        var reachesOutside = pending.Posts.Count > 0 || pending.Acknowledgements.Any() || pending.Messages.Any();
        if ((batch is not null || reachesOutside) && !TryStore(batch))
        {
            SoundUncommittedAlerts();
            return;
        }

        PassOn(pending.Entries);
        publisher.Offer(pending.Entries, committedBefore);
        foreach (var message in pending.Messages.Where(_ => brokerIsUp))
            gateway.Publish(message);
        SendPosts();
        foreach (var acknowledge in pending.Acknowledgements)
            acknowledge();
        pending.Clear();
    }

    /// <summary>With no batch, it only checks that the home is still this holder's. If it is not, that throws, and stops the home.</summary>
    private bool TryStore(Batch? batch)
    {
        var wasFailing = storeIsFailing;
        try
        {
            if (batch is null)
            {
                wiring.Ports.Store.Verify();
                return true;
            }

            var began = wiring.Ports.Clock.GetTimestamp();
            wiring.Ports.Store.Commit(batch);
            wiring.Metrics.Committed(batch.Entries, wiring.Ports.Clock.GetElapsedTime(began));
            (stored, storeIsFailing) = (batch.Marks, false);
            wiring.Progress.Reach(stored.Written);
            if (wasFailing)
                Report(PlatformFault.Store, reason: null);
        }
        catch (IOException error)
        {
            storeIsFailing = true;
            if (!wasFailing)
                Report(PlatformFault.Store, $"nothing can be saved, so alerts go out but no device is commanded: {error.Message}");
        }

        return !storeIsFailing;
    }

    /// <summary>The one exception to committing first: a call must reach staff though the disk is full. It keeps these ids later.</summary>
    private void SoundUncommittedAlerts()
    {
        var fresh = pending.Entries[(pending.Entries.FindLastIndex(entry => entry.Sequence <= passedOn) + 1)..];
        foreach (var entry in fresh.Where(entry => brokerIsUp && entry.Event.Type.StartsWith("alert.", StringComparison.Ordinal)))
            gateway.Publish(EventPublisher.MessageFor(entry.Event, wiring.Home.Topics));
        PassOn(fresh);
        SendPosts();
        pending.Lighten();
    }

    private void SendPosts()
    {
        while (pending.Posts.TryDequeue(out var next))
        {
            var (asker, id) = (wiring[next.Decider], next.Post.Id);
            wiring.Ports.Webhooks.Post(next.Post, failure => asker.Tell(new Handed(new PostEnded(id, failure)), ActorRefs.NoSender));
        }
    }

    private void PassOn(IEnumerable<LogEntry> entries)
    {
        foreach (var entry in entries.Where(entry => entry.Sequence > passedOn))
        {
            passedOn = entry.Sequence;
            foreach (var follower in wiring.Routing.FollowersOf(entry.Event))
            {
                unanswered[entry.Sequence] = unanswered.GetValueOrDefault(entry.Sequence) + 1;
                follower.Tell(entry);
            }
        }
    }

    /// <summary>Catching up reads the store. If that fails, what is owed waits for the next tidying.</summary>
    private void Publishing(Action publish)
    {
        try
        {
            publish();
        }
        catch (IOException)
        {
            publisher.Pause();
        }

        TidySoon();
    }

    private void OnBrokerChanged(BrokerChanged change)
    {
        brokerIsUp = change.LostBecause is null;
        if (!brokerIsUp)
        {
            publisher.Pause();
            Report(PlatformFault.Broker, change.LostBecause);
            return;
        }

        Publishing(() => publisher.Resume(stored.Written));
        TellConnected();
    }

    /// <summary>The change is made here, between two entries, so that each decider gets only those that it then follows.</summary>
    private void OnRecast(Recast recast)
    {
        var before = wiring.Routing;
        foreach (var (actor, cue) in recast.Cues)
            actor.Tell(cue);
        wiring.Routing = recast.Routing;
        gateway.Hear([.. recast.Routing.ForeignFilters.Except(before.ForeignFilters)]);
        if (brokerIsUp)
            TellConnected();
    }

    private void TellConnected()
    {
        foreach (var decider in wiring.Routing.Deciders)
            decider.Tell(DeciderActor.Connected.Instance);
    }

    private void Report(string part, string? reason)
    {
        if (reason is not null)
            Context.GetLogger().Warning("{0}: {1}: {2}", wiring.Home.Id, part, reason);
        wiring[PlatformWatch.Name].Tell(new Handed(new PartStatus(part, reason)));
    }

    /// <summary>Every decider has started: pass on what they had not followed, and open the gateway.</summary>
    public sealed record Resume
    {
        public static Resume Instance { get; } = new();
    }

    public sealed record BrokerChanged(string? LostBecause);

    public sealed record Drained;

    private sealed record Confirmed(EventPublisher.Ticket Ticket, bool Taken);
}
