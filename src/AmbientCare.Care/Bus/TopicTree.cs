namespace AmbientCare.Care.Bus;

/// <summary>Finds whose MQTT filters (with <c>+</c> and <c>#</c>) match a topic, in time that does not grow with their number.</summary>
/// <remarks>Any number of threads may match at once, as long as none adds or removes.</remarks>
public sealed class TopicTree<T>
{
    private readonly Dictionary<string, TopicTree<T>> branches = new(StringComparer.Ordinal);
    private readonly List<T> leaves = [];

    public void Add(string filter, T value) => NodeOf(filter).leaves.Add(value);

    public void Remove(string filter, T value) => NodeOf(filter).leaves.Remove(value);

    /// <summary>One value for each filter that matches, the most exact first.</summary>
    public List<T> Match(string topic)
    {
        List<T> found = [];
        Collect(topic, found);
        return found;
    }

    private TopicTree<T> NodeOf(string filter) => filter.Split('/').Aggregate(
        this, (node, level) => node.branches.TryGetValue(level, out var branch) ? branch : node.branches[level] = new TopicTree<T>());

    private void Collect(ReadOnlySpan<char> rest, List<T> found)
    {
        var slash = rest.IndexOf('/');
        var level = slash < 0 ? rest : rest[..slash];
        if (level is not ("+" or "#") && branches.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(level, out var exact))
            exact.Descend(rest, slash, found);
        if (branches.TryGetValue("+", out var any))
            any.Descend(rest, slash, found);
        CollectAllBelow(found);
    }

    private void Descend(ReadOnlySpan<char> rest, int slash, List<T> found)
    {
        if (slash >= 0)
        {
            Collect(rest[(slash + 1)..], found);
            return;
        }

        found.AddRange(leaves);
        CollectAllBelow(found);
    }

    private void CollectAllBelow(List<T> found)
    {
        if (branches.TryGetValue("#", out var all))
            found.AddRange(all.leaves);
    }
}
