using Akka.Actor;
using Akka.Event;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Log;

/// <summary>
/// The only writer of a home's log. It passes each step's events to the deciders that follow them, commits the steps that have gathered
/// as one transaction, and only then publishes and acknowledges. A step is never stored before its cause, and a call, its rule and its
/// alert usually share one commit.
/// </summary>
internal sealed class LogActor : ReceiveActor, IDisposable
{
    private static readonly TimeSpan TidyingDelay = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWaitForFollowers = TimeSpan.FromMilliseconds(10);

    private readonly HomeWiring wiring;
    private readonly Gateway gateway;
    private readonly Followers followers;
    private readonly Outlet outlet;
    private readonly AlarmClock tidyAlarm;
    private readonly AlarmClock restAlarm;
    private readonly RoutineSteps routine = new();
    private readonly Uncommitted pending = new();

    /// <summary>Steps made while the deciders start. Their events must not overtake those that the last run left unfollowed.</summary>
    private List<Commit>? beforeResuming = [];
    private LogMarks stored;
    private DateTimeOffset? pressingSince;
    private long written;
    private long soundedUncommitted;
    private bool flushIsQueued;
    private bool checkpointWasPassed;
    private bool storeIsFailing;

    public LogActor(HomeWiring wiring, Gateway gateway, LogMarks marks)
    {
        (this.wiring, this.gateway, stored, written) = (wiring, gateway, marks, marks.Written);
        (followers, outlet) = (new Followers(wiring, marks.Followed), new Outlet(wiring, gateway, Self, marks.Published));
        tidyAlarm = new AlarmClock(wiring.Ports.Clock, Self, Chore.Tidy);
        restAlarm = new AlarmClock(wiring.Ports.Clock, Self, Chore.EndRest);

        Receive<Commit>(commit => beforeResuming is not null, commit => beforeResuming!.Add(commit));
        Receive<Commit>(Gather);
        Receive<Chore>(chore => chore == Chore.Flush, _ => Flush());
        Receive<Chore>(chore => chore == Chore.Tidy, _ => Tidy());
        Receive<Chore>(chore => chore == Chore.Checkpoint, _ => Checkpoint());
        Receive<Chore>(chore => chore == Chore.EndRest, _ =>
        {
            restAlarm.Rang();
            FlushBy(Now);
        });
        Receive<Outlet.Settled>(settled =>
        {
            outlet.Settle(settled);
            TidySoon();
        });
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
            followers.PassOn(wiring.Ports.Store.ReadAll(new LogQuery { After = followers.PassedOn }));
            beforeResuming!.ForEach(Gather);
            beforeResuming = null;
            // A new home's thousands of first states are stored now, while no call can be behind them.
            Admit(routine.TakeAll());
            CommitPending(evenIfOnlyMarksMoved: false);
            gateway.Open();
        });
        Receive<HomeActor.Drain>(_ =>
        {
            Admit(routine.TakeAll());
            Tidy();
            outlet.SendLastStates();
            Sender.Tell(new Drained());
        });
    }

    private enum Chore
    {
        Flush,
        EndRest,
        Checkpoint,
        Tidy,
    }

    private DateTimeOffset Now => wiring.Ports.Clock.GetUtcNow();

    /// <summary>A step that somebody waits for is committed once its followers have answered, and no routine step goes before it.</summary>
    private DateTimeOffset? Due => pressingSince is not { } since ? routine.Due
        : followers.AllHaveAnswered || Now < since ? DateTimeOffset.MinValue
        : since + LongestWaitForFollowers;

    private LogMarks Marks => new(written, followers.Followed, outlet.Published);

    public static Props Props(HomeWiring wiring, Gateway gateway, LogMarks marks) =>
        Akka.Actor.Props.Create(() => new LogActor(wiring, gateway, marks)).WithDispatcher(PlatformSystem.StoreDispatcher);

    public void Dispose()
    {
        tidyAlarm.Dispose();
        restAlarm.Dispose();
    }

    protected override void PostStop() => Dispose();

    private void Gather(Commit commit)
    {
        var pressing = routine.Offer(commit);
        Admit(pressing);
        if (pressing.Count > 0)
            pressingSince ??= Now;
        FlushBy(Due);
    }

    private void Admit(IReadOnlyList<Commit> commits)
    {
        foreach (var commit in commits)
        {
            var earlier = pending.Entries.Count;
            pending.Add(commit, ref written);
            followers.PassOn(pending.Entries.Skip(earlier));
            if (commit.Followed is { } sequence)
                followers.Answered(sequence);
        }
    }

    private void FlushBy(DateTimeOffset? time)
    {
        if (time is not { } due || flushIsQueued)
            return;
        flushIsQueued = due <= Now;
        // No wait is longer than this, unless the clock has been set back.
        var latest = Now + RoutineSteps.LongestRest;
        if (flushIsQueued)
            Self.Tell(Chore.Flush);
        else
            restAlarm.RingBy(due < latest ? due : latest);
    }

    private void Flush()
    {
        flushIsQueued = false;
        if (pressingSince is not null && Due > Now)
        {
            FlushBy(Due);
            return;
        }

        pressingSince = null;
        var (began, due) = (Now, storeIsFailing ? routine.TakeAll() : routine.TakeDue(Now, othersWait: pending.NeedsStore));
        var usesStore = due.Count > 0 || pending.NeedsStore;
        Admit(due);
        if (storeIsFailing)
            SoundUncommittedAlerts();
        else
            CommitPending(evenIfOnlyMarksMoved: false);
        if (due.Count > 0)
            routine.Rest(Now, commitTook: Now - began);
        if (usesStore)
            PauseRoutine(storeTook: Now - began);
        if (due.Count > 0 || checkpointWasPassed)
            CheckpointSoon();
        FlushBy(routine.Due);
        TidySoon();
    }

    private void PauseRoutine(TimeSpan storeTook) => routine.Pause(Now, storeTook, fallsAreDelayed: wiring.Pressure.DelaysFalls);

    /// <summary>It goes to the back of the mailbox, so that a call which came during the last commit is not behind both.</summary>
    private void CheckpointSoon()
    {
        checkpointWasPassed = false;
        if (wiring.Ports.Store.WantsCheckpoint)
            Self.Tell(Chore.Checkpoint);
    }

    private void Checkpoint()
    {
        checkpointWasPassed = pressingSince is not null;
        if (checkpointWasPassed || storeIsFailing)
            return;
        var began = Now;
        if (!wiring.Ports.Store.TryCheckpoint())
        {
            // A commit meets the same fault and reports it. That should not be left to a call's.
            CommitPending(evenIfOnlyMarksMoved: true);
            TidySoon();
        }

        PauseRoutine(storeTook: Now - began);
    }

    /// <summary>Stores the marks once things have gone quiet, and tries again whatever has failed.</summary>
    private void Tidy()
    {
        tidyAlarm.Rang();
        CommitPending(evenIfOnlyMarksMoved: Marks != stored);
        CheckpointSoon();
        outlet.SendWhatIsOwed();
        ShowDepths();
        if (storeIsFailing || (outlet.BrokerIsUp && outlet.Published < written))
            TidySoon();
    }

    private void TidySoon()
    {
        ShowDepths();
        tidyAlarm.RingBy(Now + TidyingDelay);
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

        outlet.Release(pending, committedBefore);
        pending.Clear();
    }

    /// <summary>With no batch, it only checks that the home is still this holder's. If not, that throws and stops the home.</summary>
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

    private void SoundUncommittedAlerts()
    {
        var fresh = pending.Entries[(pending.Entries.FindLastIndex(entry => entry.Sequence <= soundedUncommitted) + 1)..];
        outlet.SoundUncommitted(pending, fresh);
        soundedUncommitted = written;
        pending.Lighten();
    }

    private void OnBrokerChanged(BrokerChanged change)
    {
        outlet.BrokerChanged(isUp: change.LostBecause is null);
        TidySoon();
        if (outlet.BrokerIsUp)
            TellConnected();
        else
            Report(PlatformFault.Broker, change.LostBecause);
    }

    /// <summary>The change is made here, between two entries, so that each decider gets only those that it then follows.</summary>
    private void OnRecast(Recast recast)
    {
        var before = wiring.Routing;
        foreach (var (actor, cue) in recast.Cues)
            actor.Tell(cue);
        wiring.Routing = recast.Routing;
        gateway.Hear([.. recast.Routing.ForeignFilters.Except(before.ForeignFilters)]);
        if (outlet.BrokerIsUp)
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
}
