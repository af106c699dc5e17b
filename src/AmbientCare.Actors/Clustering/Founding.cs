namespace AmbientCare.Actors.Clustering;

/// <summary>
/// Who starts a cluster when there is none to join. Akka would let the first seed do so whenever it hears from nobody, and so a node
/// that was cut off and downed would come back as a second cluster and claim every home.
/// </summary>
internal static class Founding
{
    private static readonly TimeSpan WithMajority = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Alone = TimeSpan.FromSeconds(5);

    /// <summary>How long this node must hear only these <paramref name="waiting"/> nodes before it founds one; null for never.</summary>
    public static TimeSpan? WaitOf(ClusterSettings settings, IEnumerable<NodeAddress> waiting, bool hasKnownCluster)
    {
        var present = settings.Seeds.Intersect(waiting.Append(settings.Self)).ToList();
        if (present.Count > settings.Seeds.Count / 2)
            return present.MinBy(seed => $"{seed}", StringComparer.Ordinal) == settings.Self ? WithMajority : null;
        return settings.Seeds[0] == settings.Self && !hasKnownCluster ? Alone : null;
    }
}
