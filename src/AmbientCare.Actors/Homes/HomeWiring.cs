using Akka.Actor;
using AmbientCare.Actors.Intake;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Homes;

/// <summary>Who is who in one home. It is filled in before any actor is started, and only read after.</summary>
internal sealed class HomeWiring(Home home, HomePorts ports)
{
    private readonly Dictionary<string, IActorRef> byKey = [];
    private readonly List<IActorRef> all = [];
    private readonly Dictionary<Interest, List<IActorRef>> followers = [];

    public Home Home => home;

    public HomePorts Ports => ports;

    public Pressure Pressure { get; } = new();

    public IActorRef Log { get; set; } = ActorRefs.Nobody;

    /// <summary>In the order of the home file, so that a simulation repeats exactly.</summary>
    public IReadOnlyList<IActorRef> Deciders => all;

    public IActorRef this[string key] => byKey[key];

    public void Add(Decider decider, IActorRef actor)
    {
        byKey.Add(decider.Key, actor);
        all.Add(actor);
        foreach (var interest in decider.Interests.Distinct())
            (followers.GetValueOrDefault(interest) ?? (followers[interest] = [])).Add(actor);
    }

    public IEnumerable<IActorRef> FollowersOf(CloudEvent happened)
    {
        Interest[] interests = [new(happened.Type), new(happened.Type, happened.Subject), new(happened.Type, Resident: happened.Resident)];
        return interests.Distinct().SelectMany(interest => followers.GetValueOrDefault(interest) ?? []);
    }
}
