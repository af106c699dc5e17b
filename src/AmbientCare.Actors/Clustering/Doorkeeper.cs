using Akka.Actor;
using Akka.Cluster;
using Akka.Event;

namespace AmbientCare.Actors.Clustering;

/// <summary>
/// Gets this node into the cluster, tells who comes and goes, and stops when the node is out again. It keeps greeting every seed,
/// so a node that waits finds the cluster, a seed that restarts is found by it, and two clusters that formed apart find each other.
/// </summary>
internal sealed class Doorkeeper : ReceiveActor, IWithTimers
{
    public const string Name = "door";
    private const int TicksRemembered = 4;
    private const int TicksToGiveWay = 10;
    private const int TicksBetweenComplaints = 20;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan TimeToVouch = TimeSpan.FromSeconds(2);

    private readonly Cluster cluster = Cluster.Get(Context.System);
    private readonly ILoggingAdapter log = Context.GetLogger();
    private readonly Dictionary<NodeAddress, (Standing Standing, long Tick)> heard = [];
    private readonly ClusterSettings settings;
    private bool hasKnownCluster;
    private bool hasJoined;
    private long ticks;
    private int ticksAsFounder;
    private int ticksOutranked;

    public Doorkeeper(ClusterSettings settings, bool isRejoining)
    {
        (this.settings, hasKnownCluster) = (settings, isRejoining);
        Receive<Tick>(_ => OnTick());
        Receive<Standing>(Hear);
        Receive<Greeting>(greeting =>
        {
            Hear(greeting.From);
            Sender.Tell(Standing.Of(cluster));
        });
        Receive<ClusterEvent.MemberUp>(up => Announce(up.Member, "is in the cluster"));
        Receive<ClusterEvent.UnreachableMember>(lost => Announce(lost.Member, "cannot be reached"));
        Receive<ClusterEvent.ReachableMember>(back => Announce(back.Member, "can be reached again"));
        Receive<ClusterEvent.MemberRemoved>(
            gone => !cluster.IsTerminated,
            gone => Announce(gone.Member, gone.PreviousStatus == MemberStatus.Down ? "has been put out" : "has left"));
    }

    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>Whether most members say, now, that this node is one of them. Its own view is stale after it has been frozen.</summary>
    public static async Task<bool> IsVouchedForAsync(Cluster cluster)
    {
        var members = cluster.State.Members.Where(member => member.Status == MemberStatus.Up).ToList();
        var (self, greeting) = (Standing.NameOf(cluster.SelfUniqueAddress), new Greeting(Standing.Of(cluster)));
        var answers = members.Select(member => DoorOf(cluster, NodeAddress.Of(member.Address)).Ask<Standing>(greeting, TimeToVouch));
        var vouchers = 0;
        await foreach (var answer in Task.WhenEach(answers))
        {
            if (answer.IsCompletedSuccessfully && (await answer).Members.Contains(self) && ++vouchers > members.Count / 2)
                return true;
        }

        return false;
    }

    protected override void PreStart()
    {
        cluster.Subscribe(
            Self, ClusterEvent.InitialStateAsEvents, typeof(ClusterEvent.IMemberEvent), typeof(ClusterEvent.IReachabilityEvent));
        Timers.StartPeriodicTimer(Tick.Instance, Tick.Instance, TimeSpan.Zero, Interval);
    }

    private static Address AddressOf(Cluster cluster, NodeAddress node) => cluster.SelfAddress.WithHost(node.Host).WithPort(node.Port);

    private static ActorSelection DoorOf(Cluster cluster, NodeAddress node) =>
        cluster.System.ActorSelection(new RootActorPath(AddressOf(cluster, node)) / "user" / Name);

    private void Announce(Member member, string news) => log.Warning("The node {0} {1}.", NodeAddress.Of(member.Address), news);

    private void Hear(Standing standing)
    {
        if (standing.Node != settings.Self)
            heard[standing.Node] = (standing, ticks);
    }

    private void OnTick()
    {
        ticks++;
        var (own, status) = (Standing.Of(cluster), cluster.SelfMember.Status);
        var others = heard.Values.Where(one => ticks - one.Tick <= TicksRemembered).Select(one => one.Standing).ToList();
        hasJoined |= status != MemberStatus.Removed;
        ticksOutranked = others.Exists(other => other.Outranks(own)) ? ticksOutranked + 1 : 0;
        if (cluster.IsTerminated || (hasJoined && status is MemberStatus.Down or MemberStatus.Removed) || ticksOutranked > TicksToGiveWay)
        {
            Context.Stop(Self);
            return;
        }

        foreach (var seed in settings.Seeds.Where(seed => seed != settings.Self))
            DoorOf(cluster, seed).Tell(new Greeting(own), Self);
        if (!hasJoined)
            Seek(others);
    }

    private void Seek(List<Standing> others)
    {
        if (others.Where(other => other.Members.Count > 0).MaxBy(other => other.Members.Count) is { } member)
        {
            (hasKnownCluster, ticksAsFounder) = (true, 0);
            cluster.Join(AddressOf(cluster, member.Node));
            return;
        }

        var wait = Founding.WaitOf(settings, others.Select(other => other.Node), hasKnownCluster);
        ticksAsFounder = wait is null ? 0 : ticksAsFounder + 1;
        if (ticksAsFounder * Interval > wait)
        {
            cluster.Join(cluster.SelfAddress);
        }
        else if (wait is null && ticks % TicksBetweenComplaints == 0)
        {
            var silent = settings.Seeds.Except(others.Select(other => other.Node).Append(settings.Self));
            log.Warning("Waiting for a cluster, so this node runs no home. No answer from: {0}.", string.Join(", ", silent));
        }
    }

    private sealed record Tick
    {
        public static Tick Instance { get; } = new();
    }
}
