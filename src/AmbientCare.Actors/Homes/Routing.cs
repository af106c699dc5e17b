using Akka.Actor;
using AmbientCare.Actors.Deciding;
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
    private readonly TopicTree<Seat> hearers = new();
    private readonly List<string> foreignFilters = [];
    private Seat? strays;

    public Home Home => home;

    /// <summary>In the order of the home file, so that a simulation repeats exactly.</summary>
    public IReadOnlyList<IActorRef> Deciders => all;

    /// <summary>The topics of other protocols, outside the home's own.</summary>
    public IEnumerable<string> ForeignFilters => foreignFilters.Distinct();

    public void Add(Decider decider, Seat seat)
    {
        all.Add(seat.Actor);
        strays = decider is StrayMessages ? seat : strays;
        foreach (var interest in decider.Interests.Distinct())
            (followers.GetValueOrDefault(interest) ?? (followers[interest] = [])).Add(seat.Actor);
        foreach (var filter in decider.Filters)
        {
            hearers.Add(filter, seat);
            if (!filter.StartsWith($"{home.Topics.Root}/", StringComparison.Ordinal))
                foreignFilters.Add(filter);
        }
    }

    public IEnumerable<IActorRef> FollowersOf(CloudEvent happened)
    {
        Interest[] interests = [new(happened.Type), new(happened.Type, happened.Subject), new(happened.Type, Resident: happened.Resident)];
        return interests.Distinct().SelectMany(interest => followers.GetValueOrDefault(interest) ?? []);
    }

    public List<Seat> HearersOf(string topic)
    {
        var found = hearers.Match(topic);
        if (found.Count > 1)
            found.Remove(strays!);
        return found;
    }
}
