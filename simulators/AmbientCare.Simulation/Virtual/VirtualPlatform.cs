using Akka.Actor;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Virtual;

/// <summary>The production actors of one home, with the store and the webhook receivers that outlast their crashes.</summary>
internal sealed class VirtualPlatform : IHomeStore, IWebhookSender, IDisposable
{
    private const int MostFaultsKept = 5;
    private static readonly TimeSpan PostTakes = TimeSpan.FromMilliseconds(100);

    private readonly MemoryStore store = new() { KeepsAssessments = false };
    private readonly List<string> faults = [];
    private readonly List<HomeStatus> runs = [];
    private readonly HashSet<string> offlineReceivers = [];
    private readonly VirtualClock clock;
    private readonly IBus bus;
    private readonly Audience audience;
    private readonly Func<HomePorts, HomePorts> adapt;
    private readonly ActorSystem system;
    private Home home;
    private (IActorRef Actor, PlatformProcess Process)? running;

    public VirtualPlatform(Home home, VirtualClock clock, IBus bus, Audience audience, Func<HomePorts, HomePorts> adapt)
    {
        (this.home, this.clock, this.bus, this.audience, this.adapt) = (home, clock, bus, audience, adapt);
        system = VirtualActors.Create(clock, error =>
        {
            if (faults.Count < MostFaultsKept)
                faults.Add($"At {Moments.Format(clock.Elapsed)}, in {error.LogSource}: {error.Message}\n{error.Cause}");
        });
    }

    public bool StoreFails { get; set; }

    /// <summary>Exceptions of deciders and detectors. The platform carries on after them, but each is a bug.</summary>
    public IEnumerable<string> Faults =>
        faults.Concat(runs.Where(run => run.Stopped.IsFaulted).Select(run => $"The home stopped: {run.Stopped.Exception!.InnerException}"));

    public void Apply(ControlPlatform step)
    {
        home = step.Home?.Home ?? home;

        // A crash that is still waiting for its last write happens now.
        if (step.Act is PlatformAct.Crash or PlatformAct.Start)
            running?.Process.CrashAfter(step.AfterWrites ?? 0);
        else
            running?.Actor.Tell(step.Act == PlatformAct.Reload ? new HomeVersion(home, FileIsRefused: false) : HomeActor.Drain.Instance);
        clock.Settle();
        if (step.Act is PlatformAct.Start or PlatformAct.Restart)
            Start();
    }

    public void Apply(SetReceiver step) => _ = step.Online ? offlineReceivers.Remove(step.Receiver) : offlineReceivers.Add(step.Receiver);

    public void Start()
    {
        IActorRef? actor = null;
        var process = new PlatformProcess(bus, this, this, audience.Delivered, crashed: () => system.Stop(actor));
        runs.Add(new HomeStatus());
        var ports = adapt(new HomePorts(process, process, process, clock));
        actor = system.ActorOf(HomeActor.Props(home, ports, runs[^1]), $"run-{runs.Count}");
        running = (actor, process);
        clock.Settle();
    }

    public StoredHome Load() => store.Load();

    public void Verify() => store.Verify();

    public IReadOnlyList<LogEntry> Read(LogQuery query) => store.Read(query);

    public void Commit(Batch batch)
    {
        if (StoreFails)
            throw new IOException("No space left on device");
        store.Commit(batch);
    }

    public void Post(WebhookPost post, Action<string?> done)
    {
        var failure = offlineReceivers.Contains(post.Receiver.Id) ? "the receiver answered 503" : null;
        audience.Posted(post, taken: failure is null);
        clock.After(PostTakes, () => done(failure));
    }

    public void Dispose()
    {
        running?.Process.CrashAfter(0);
        _ = system.Terminate();
        clock.Settle();
    }
}
