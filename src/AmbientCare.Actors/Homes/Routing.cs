using Akka.Actor;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Homes;

/// <summary>Who hears which topics and follows which events under one version of the home file. It is filled in, then only read.</summary>
internal sealed class Routing(Home home)
{
    private readonly List<IActorRef> all = [];
    private readonly Dictionary<Interest, List<IActorRef>> followers = [];
    private readonly TopicTree<IActorRef> hearers = new();
    private readonly List<string> foreignFilters = [];
    private IActorRef strays = ActorRefs.Nobody;

    public Home Home => home;

    /// <summary>In the order of the home file, so that a simulation repeats exactly.</summary>
    public IReadOnlyList<IActorRef> Deciders => all;

    /// <summary>The topics of other protocols, outside the home's own.</summary>
    public IEnumerable<string> ForeignFilters => foreignFilters.Distinct();

    public void Add(Decider decider, IActorRef actor)
    {
        all.Add(actor);
        strays = decider is StrayMessages ? actor : strays;
        foreach (var interest in decider.Interests.Distinct())
            (followers.GetValueOrDefault(interest) ?? (followers[interest] = [])).Add(actor);
        foreach (var filter in decider.Filters)
        {
            hearers.Add(filter, actor);
            if (!filter.StartsWith($"{home.Topics.Root}/", StringComparison.Ordinal))
                foreignFilters.Add(filter);
        }
    }

    public IEnumerable<IActorRef> FollowersOf(CloudEvent happened)
    {
        Interest[] interests = [new(happened.Type), new(happened.Type, happened.Subject), new(happened.Type, Resident: happened.Resident)];
        return interests.Distinct().SelectMany(interest => followers.GetValueOrDefault(interest) ?? []);
    }

    public List<IActorRef> HearersOf(string topic)
    {
        var found = hearers.Match(topic);
        if (found.Count > 1)
            found.Remove(strays);
        return found;
    }
}
