using AmbientCare.Care.Bus;

namespace AmbientCare.Mqtt;

/// <summary>What the platform's own sessions hear. A closed one stays, keeping what comes, until its home starts again.</summary>
internal sealed class EmbeddedSubscribers
{
    private readonly Dictionary<string, (EmbeddedSession Session, List<string> Filters)> byClient = [];
    private readonly TopicTree<EmbeddedSession> tree = new();
    private readonly Lock gate = new();

    public void Replace(string client, EmbeddedSession session, IReadOnlyList<string> filters)
    {
        lock (gate)
        {
            if (byClient.TryGetValue(client, out var earlier))
            {
                earlier.Filters.ForEach(filter => tree.Remove(filter, earlier.Session));
                earlier.Session.GiveWayTo(session);
            }

            byClient[client] = (session, []);
            Add(client, filters);
        }
    }

    public void Add(string client, IReadOnlyList<string> filters)
    {
        lock (gate)
        {
            var (session, known) = byClient[client];
            known.AddRange(filters);
            foreach (var filter in filters)
                tree.Add(filter, session);
        }
    }

    public List<EmbeddedSession> Match(string topic)
    {
        lock (gate)
            return tree.Match(topic);
    }
}
