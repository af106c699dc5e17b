using Akka.Actor;
using Akka.Event;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Log;

/// <summary>
/// The only way into a home's log. It gathers the deciders' steps, and picks the moments at which its <see cref="LogWriter"/> commits them
/// and the store makes a checkpoint. A call, its rule and its alert usually share one commit.
/// </summary>
internal sealed class LogActor : ReceiveActor, IDisposable
{
    private static readonly TimeSpan TidyingDelay = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWaitForFollowers = TimeSpan.FromMilliseconds(10);

    private readonly HomeWiring wiring;
    private readonly Gateway gateway;
    private readonly Followers followers;
    private readonly Outlet outlet;
    private readonly LogWriter writer;
    private readonly AlarmClock tidyAlarm;
    private readonly AlarmClock restAlarm;
    private readonly RoutineSteps routine = new();

    /// <summary>Steps made while the deciders start. Their events must not overtake those that the last run left unfollowed.</summary>
    private List<Commit>? beforeResuming = [];
    private DateTimeOffset? pressingSince;
    private bool flushIsQueued;
    private bool checkpointWasPassed;

    public LogActor(HomeWiring wiring, Gateway gateway, LogMarks marks)
    {
        (this.wiring, this.gateway) = (wiring, gateway);
        (followers, outlet) = (new Followers(wiring, marks.Followed), new Outlet(wiring, gateway, Self, marks.Published));
        writer = new LogWriter(wiring, followers, outlet, marks, reason => Report(PlatformFault.Store, reason));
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
            if (!writer.StoreIsFailing && !writer.TryVerify())
                TidySoon();
        });
        Receive<Resume>(_ =>
        {
            followers.PassOn(wiring.Ports.Store.ReadAll(new LogQuery { After = followers.PassedOn }));
            beforeResuming!.ForEach(Gather);
            beforeResuming = null;
            // A new home's thousands of first states are stored now, while no call can be behind them.
            writer.Admit(routine.TakeAll());
            writer.CommitPending(evenIfOnlyMarksMoved: false);
            gateway.Open();
        });
        Receive<HomeActor.Drain>(_ =>
        {
            writer.Admit(routine.TakeAll());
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
        writer.Admit(pressing);
        if (pressing.Count > 0)
            pressingSince ??= Now;
        FlushBy(Due);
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
        var (began, due) = (Now, writer.StoreIsFailing ? routine.TakeAll() : routine.TakeDue(Now, othersWait: writer.NeedsStore));
        var usesStore = due.Count > 0 || writer.NeedsStore;
        writer.Admit(due);
        if (writer.StoreIsFailing)
            writer.SoundUncommittedAlerts();
        else
            writer.CommitPending(evenIfOnlyMarksMoved: false);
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
        if (checkpointWasPassed || writer.StoreIsFailing)
            return;
        var began = Now;
        if (!wiring.Ports.Store.TryCheckpoint())
        {
            // A commit meets the same fault and reports it. That should not be left to a call's.
            writer.CommitPending(evenIfOnlyMarksMoved: true);
            TidySoon();
        }

        PauseRoutine(storeTook: Now - began);
    }

    /// <summary>Stores the marks once things have gone quiet, and tries again whatever has failed.</summary>
    private void Tidy()
    {
        tidyAlarm.Rang();
        writer.CommitPending(evenIfOnlyMarksMoved: writer.MarksHaveMoved);
        CheckpointSoon();
        outlet.SendWhatIsOwed();
        writer.ShowDepths();
        if (writer.StoreIsFailing || (outlet.BrokerIsUp && outlet.Published < writer.Written))
            TidySoon();
    }

    private void TidySoon()
    {
        writer.ShowDepths();
        tidyAlarm.RingBy(Now + TidyingDelay);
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
