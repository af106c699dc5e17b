using Akka.Actor;
using Akka.Event;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Homes;

/// <summary>
/// Keeps one home running: starts it from the store, starts it afresh when it fails, passes on changes of its file, and puts questions
/// to it. Send it <see cref="HomeActor.Drain"/> to stop it and its home in good order.
/// </summary>
public sealed class HomeKeeper : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan BetweenVerifications = TimeSpan.FromSeconds(2);

    private readonly HostedHome hosted;
    private readonly Func<Task<bool>> mayHold;
    private readonly Action changed;
    private readonly Queue<WhileStopped> chores = [];
    private IActorRef? home;
    private TimeSpan pause = FirstPause;
    private bool isDraining;
    private int runs;

    public HomeKeeper(HostedHome hosted, Func<Task<bool>> mayHold)
    {
        var self = Self;
        this.mayHold = mayHold;
        (this.hosted, changed) = (hosted, () => self.Tell(hosted.Version, ActorRefs.NoSender));
        Receive<Question>(question => question.PutToAsync(hosted.Run).PipeTo(Sender));
        Receive<RollCall>(_ => Sender.Tell(new Present(hosted.Home.Id, home is not null && hosted.Run!.IsReady)));
        Receive<HomeActor.Verify>(verify => home?.Tell(verify));
        Receive<HomeVersion>(version => home?.Tell(version));
        Receive<WhileStopped>(chore =>
        {
            chores.Enqueue(chore);
            home?.Tell(HomeActor.Drain.Instance);
        });
        Receive<HomeActor.Drain>(drain =>
        {
            isDraining = true;
            if (home is null)
                Context.Stop(Self);
            home?.Tell(drain);
        });
        ReceiveAsync<Begin>(_ => BeginAsync());
        Receive<Ended>(OnEnded);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    /// <param name="mayHold">Whether the home is still this node's. It is asked first, as a start fences off other holders.</param>
    public static Props Props(HostedHome hosted, Func<Task<bool>>? mayHold = null)
    {
        mayHold ??= () => Task.FromResult(true);
        return Akka.Actor.Props.Create(() => new HomeKeeper(hosted, mayHold));
    }

    protected override void PreStart()
    {
        hosted.Changed += changed;
        Timers.StartPeriodicTimer(nameof(HomeActor.Verify), new HomeActor.Verify(), BetweenVerifications);
        Self.Tell(Begin.Instance);
    }

    protected override void PostStop() => hosted.Changed -= changed;

    private async Task BeginAsync()
    {
        if (!await mayHold())
        {
            Timers.StartSingleTimer(Begin.Instance, Begin.Instance, FirstPause);
            return;
        }

        while (chores.TryDequeue(out var chore))
            await chore.RunAsync(hosted.Ports.Store);
        var (status, version) = (hosted.BeginRun(), hosted.Version);
        var ports = hosted.Ports with { Bus = new FencedBus(hosted.Ports, mayHold) };
        home = Context.ActorOf(HomeActor.Props(version.Home, ports, status), $"run-{++runs}");
        if (version.FileIsRefused)
            home.Tell(version);
        _ = status.Stopped.PipeTo(
            Self, success: () => new Ended(null, WasReady: true), failure: error => new Ended(error, status.FirstReady.IsCompleted));
    }

    private void OnEnded(Ended ended)
    {
        home = null;
        if (isDraining)
        {
            Context.Stop(Self);
        }
        else if (ended.Failure is null)
        {
            Self.Tell(Begin.Instance);
        }
        else
        {
            pause = ended.WasReady ? FirstPause : pause * 2 < LongestPause ? pause * 2 : LongestPause;
            Context.GetLogger().Warning(
                "{0} stopped, and starts again if it is still this node's: {1}", hosted.Home.Id, ended.Failure.Message);
            Timers.StartSingleTimer(Begin.Instance, Begin.Instance, pause);
        }
    }

    /// <summary>Stops the home in good order, does some work on its store, and starts it again from there.</summary>
    public sealed class WhileStopped(Action<IHomeStore> work)
    {
        private readonly TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);

        /// <summary>Ends as the work does.</summary>
        public Task Done => done.Task;

        internal async Task RunAsync(IHomeStore store)
        {
            var working = Task.Factory.StartNew(() => work(store), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            await working.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            done.SetFromTask(working);
        }
    }

    /// <summary>In a cluster, the first of these is what starts a keeper.</summary>
    internal sealed record RollCall;

    internal sealed record Present(string Home, bool IsReady);

    private sealed record Begin
    {
        public static Begin Instance { get; } = new();
    }

    private sealed record Ended(Exception? Failure, bool WasReady);
}
