using Akka.Cluster;

namespace AmbientCare.Actors.Clustering;

/// <summary>
/// What a node says of itself: the members that it can reach, itself among them, or none while it waits to join. Each is an address
/// and an incarnation, so a node that has been downed is not mistaken for its successor.
/// </summary>
internal sealed record Standing(NodeAddress Node, IReadOnlyList<string> Members)
{
    public static Standing Of(Cluster cluster)
    {
        var state = cluster.State;
        var members = state.Members.Except(state.Unreachable).Where(member => member.Status is MemberStatus.Joining or MemberStatus.Up);
        return new Standing(NodeAddress.Of(cluster.SelfAddress), [.. members.Select(member => NameOf(member.UniqueAddress))]);
    }

    public static string NameOf(UniqueAddress member) => $"{NodeAddress.Of(member.Address)}#{member.Uid}";

    /// <summary>Of two clusters that share no member, the smaller gives way, or else the one whose first member sorts last.</summary>
    public bool Outranks(Standing other) =>
        other.Members.Count > 0 && !Members.Intersect(other.Members).Any()
        && (Members.Count != other.Members.Count
            ? Members.Count > other.Members.Count
            : string.CompareOrdinal(Members.Min(StringComparer.Ordinal), other.Members.Min(StringComparer.Ordinal)) < 0);
}

/// <summary>Tells a node one's standing, and asks for its own.</summary>
internal sealed record Greeting(Standing From);
