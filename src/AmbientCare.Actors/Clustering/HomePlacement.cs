using System.Collections.Immutable;
using Akka.Actor;
using Akka.Cluster;
using Akka.Cluster.Sharding;
using Regions = System.Collections.Immutable.IImmutableDictionary<
    Akka.Actor.IActorRef, System.Collections.Immutable.IImmutableList<string>>;

namespace AmbientCare.Actors.Clustering;

/// <summary>
/// Each home is a shard, and goes to the node with the fewest among those that were given its file. So a home is added to a running
/// cluster by restarting its nodes in turn.
/// </summary>
internal sealed class HomePlacement(Cluster cluster) : IShardAllocationStrategy
{
    public static string RoleFor(string home) => $"home-{home}";

    public Task<IActorRef> AllocateShard(IActorRef requester, string shardId, Regions currentShardAllocations) =>
        Task.FromResult(EmptiestFor(shardId, currentShardAllocations) ?? requester);

    /// <summary>A move empties a home's detectors, so homes move one at a time, and only where that evens the nodes out.</summary>
    public Task<IImmutableSet<string>> Rebalance(Regions currentShardAllocations, IImmutableSet<string> rebalanceInProgress)
    {
        var (regions, state) = (currentShardAllocations, cluster.State);
        var isSettled = rebalanceInProgress.Count == 0 && state.Unreachable.Count == 0
            && state.Members.All(member => member.Status == MemberStatus.Up);
        var movable =
            from homes in regions.Values.OrderByDescending(homes => homes.Count)
            from home in homes
            where isSettled && EmptiestFor(home, regions) is { } emptiest && regions[emptiest].Count + 1 < homes.Count
            select home;
        return Task.FromResult<IImmutableSet<string>>(movable.Take(1).ToImmutableHashSet());
    }

    private IActorRef? EmptiestFor(string home, Regions regions)
    {
        var state = cluster.State;
        var able = state.Members.Except(state.Unreachable)
            .Where(member => member.Status == MemberStatus.Up && member.HasRole(RoleFor(home))).Select(member => member.Address).ToList();
        return regions.Keys.Where(region => able.Contains(AddressOf(region)))
            .OrderBy(region => regions[region].Count).ThenBy(AddressOf).FirstOrDefault();
    }

    private Address AddressOf(IActorRef region) => region.Path.Address.HasLocalScope ? cluster.SelfAddress : region.Path.Address;
}
