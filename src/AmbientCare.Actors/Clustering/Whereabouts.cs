using System.Collections.Concurrent;

namespace AmbientCare.Actors.Clustering;

/// <summary>What the latest roll calls have shown of each home, for any thread to read.</summary>
internal sealed class Whereabouts(int homeCount)
{
    private readonly ConcurrentDictionary<string, Sighting> present = [];
    private readonly ConcurrentDictionary<string, bool> beenReady = [];

    /// <summary>
    /// Every home has taken readings since this node joined, and those that run here do so now. A home that is away elsewhere does
    /// not count against it: a load balancer would then drop every node, and no page could say what is wrong.
    /// </summary>
    public bool IsNodeReady => beenReady.Count == homeCount && present.Values.All(seen => seen.IsReady || !seen.IsHere);

    public Sighting? Of(string home) => present.GetValueOrDefault(home);

    public void See(string home, Sighting sighting)
    {
        present[home] = sighting;
        if (sighting.IsReady)
            beenReady[home] = true;
    }

    public bool Miss(string home) => present.TryRemove(home, out _);

    public sealed record Sighting(NodeAddress Node, bool IsHere, bool IsReady);
}
