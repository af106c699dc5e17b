using AmbientCare.Care.Bus;

namespace AmbientCare.Access.Mqtt;

/// <summary>One account's topic rules, arranged for checking every message.</summary>
public sealed class TopicRights
{
    private readonly TopicTree<bool> writes = new();
    private readonly List<string> readable = [];

    internal TopicRights(IEnumerable<TopicRule> rules)
    {
        foreach (var rule in rules)
        {
            writes.Add(rule.Filter, rule.Writes);
            if (!rule.Writes)
                readable.Add(rule.Filter);
        }
    }

    public bool MayPublish(string topic) => !topic.AsSpan().ContainsAny('+', '#', '\0') && writes.Match(topic).Contains(true);

    public bool MayRead(string topic) => writes.Match(topic).Contains(false);

    /// <summary>Whether anything could come of it. A filter may be wider than the rules: each message is checked as it goes.</summary>
    public bool MaySubscribe(string filter)
    {
        var levels = filter.Split('/');
        return readable.Exists(rule => Overlap(levels, rule.Split('/')));
    }

    private static bool Overlap(ReadOnlySpan<string> one, ReadOnlySpan<string> other) =>
        one is ["#"] || other is ["#"] || (one.IsEmpty || other.IsEmpty
            ? one.Length == other.Length
            : (one[0] == "+" || other[0] == "+" || one[0] == other[0]) && Overlap(one[1..], other[1..]));
}
