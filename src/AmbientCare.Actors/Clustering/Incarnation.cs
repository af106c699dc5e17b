using System.Net.Sockets;
using Akka;
using Akka.Actor;
using Akka.Cluster;
using Akka.Cluster.Sharding;
using AmbientCare.Actors.Homes;

namespace AmbientCare.Actors.Clustering;

/// <summary>One actor system's time in the cluster. One that has been put out can never return, so its node starts another.</summary>
internal sealed class Incarnation
{
    private static readonly TimeSpan LongestLeave = TimeSpan.FromSeconds(6);
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource<Done> mayLeave = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ActorSystem system;
    private readonly Cluster cluster;

    /// <exception cref="IOException">The port cannot be had.</exception>
    public Incarnation(ClusterSettings settings, IReadOnlyList<HostedHome> hosted, bool isRejoining)
    {
        var homes = hosted.ToDictionary(one => one.Home.Id);
        system = CreateSystem(settings, homes.Keys);
        cluster = Cluster.Get(system);
        // Akka leaves the cluster when a TLS handshake that it began fails, so one node with a bad certificate would stop all the rest.
        CoordinatedShutdown.Get(system).AddTask(CoordinatedShutdown.PhaseBeforeServiceUnbind, "only-when-asked", () => mayLeave.Task);

        Region = ClusterSharding.Get(system).Start(
            "homes",
            id => HomeKeeper.Props(homes[id], () => Doorkeeper.IsVouchedForAsync(cluster)),
            ClusterShardingSettings.Create(system),
            new OneHomeAShard(),
            new HomePlacement(cluster),
            HomeActor.Drain.Instance);
        var (ids, region, whereabouts) = (homes.Keys.ToList(), Region, Whereabouts = new Whereabouts(homes.Count));
        system.ActorOf(Props.Create(() => new RollCaller(ids, region, whereabouts)), "roll-call");
        PutOut = system.ActorOf(Props.Create(() => new Doorkeeper(settings, isRejoining)), Doorkeeper.Name).WatchAsync();
    }

    public IActorRef Region { get; }

    public Whereabouts Whereabouts { get; }

    public Task PutOut { get; }

    public bool IsReady => !PutOut.IsCompleted && !mayLeave.Task.IsCompleted && Whereabouts.IsNodeReady;

    /// <summary>Drains this node's homes, hands them to the others, and leaves.</summary>
    public async Task LeaveAsync()
    {
        mayLeave.TrySetResult(Done.Instance);
        if (cluster.SelfMember.Status == MemberStatus.Up)
        {
            await ((Task)CoordinatedShutdown.Get(system).Run(CoordinatedShutdown.ClusterLeavingReason.Instance)).WaitAsync(LongestLeave)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await StopAsync().WaitAsync(LongestStop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Stops this node's homes as a crash would, since they may already run elsewhere.</summary>
    public Task StopAsync() => system.Terminate();

    private static ActorSystem CreateSystem(ClusterSettings settings, IEnumerable<string> homes)
    {
        try
        {
            return ActorSystem.Create("ambientcare", settings.ToSetup(homes));
        }
        catch (Exception error) when (SocketTroubleIn(error) is { } cause)
        {
            throw new IOException(
                $"Cannot listen for other nodes on {settings.Listen ?? settings.Self}: {cause.Message}. "
                + "Give --cluster a free port on an address of this machine, or add --cluster-listen.");
        }
    }

    private static SocketException? SocketTroubleIn(Exception? error) =>
        error is null ? null : error as SocketException ?? SocketTroubleIn(error.InnerException);

    private sealed class OneHomeAShard : IMessageExtractor
    {
        public string? EntityId(object message) => (message as ForHome)?.Home;

        public object EntityMessage(object message) => (message as ForHome)?.Message ?? message;

        public string? ShardId(object message) => EntityId(message);

        public string ShardId(string entityId, object? messageHint = null) => entityId;
    }
}
