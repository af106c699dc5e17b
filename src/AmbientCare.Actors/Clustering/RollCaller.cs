using Akka.Actor;
using Akka.Cluster;
using Akka.Event;
using AmbientCare.Actors.Homes;

namespace AmbientCare.Actors.Clustering;

/// <summary>Calls every home twice a second. That starts one that runs nowhere, and shows which are away.</summary>
internal sealed class RollCaller : ReceiveActor, IWithTimers
{
    private const int CallsToBeAway = 8;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    private readonly Cluster cluster = Cluster.Get(Context.System);
    private readonly ILoggingAdapter log = Context.GetLogger();
    private readonly Dictionary<string, int> unanswered;
    private readonly IActorRef region;
    private readonly Whereabouts whereabouts;

    public RollCaller(IReadOnlyList<string> homes, IActorRef region, Whereabouts whereabouts)
    {
        (unanswered, this.region, this.whereabouts) = (homes.ToDictionary(home => home, _ => 0), region, whereabouts);
        Receive<HomeKeeper.RollCall>(call =>
        {
            foreach (var home in homes.Where(_ => cluster.SelfMember.Status == MemberStatus.Up))
                Call(home, call);
        });
        Receive<HomeKeeper.Present>(OnPresent);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Call), new HomeKeeper.RollCall(), Interval);

    private void Call(string home, HomeKeeper.RollCall call)
    {
        if (++unanswered[home] > CallsToBeAway && whereabouts.Miss(home))
            log.Warning("{0} is away: its node does not answer.", home);
        region.Tell(new ForHome(home, call));
    }

    private void OnPresent(HomeKeeper.Present present)
    {
        var isHere = Sender.Path.Address.HasLocalScope;
        var node = NodeAddress.Of(isHere ? cluster.SelfAddress : Sender.Path.Address);
        if (whereabouts.Of(present.Home)?.Node != node)
            log.Warning("{0} is on the node {1}.", present.Home, node);
        unanswered[present.Home] = 0;
        whereabouts.See(present.Home, new(node, isHere, present.IsReady));
    }
}
