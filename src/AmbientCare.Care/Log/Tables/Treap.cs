namespace AmbientCare.Care.Log.Tables;

/// <summary>
/// A persistent search tree that is also a heap on each key's hash (Seidel and Aragon, 1996). The same keys always give the same shape,
/// which is what lets two versions be compared by skipping the branches that they share. The shape never shows in a result.
/// </summary>
internal sealed class Treap<TRow>(string key, int rank, TRow row, Treap<TRow>? left, Treap<TRow>? right) where TRow : class
{
    public int Count { get; } = 1 + (left?.Count ?? 0) + (right?.Count ?? 0);

    private string Key => key;

    private int Rank => rank;

    private TRow Row => row;

    private Treap<TRow>? Left => left;

    private Treap<TRow>? Right => right;

    public static TRow? Find(Treap<TRow>? node, string key)
    {
        while (node is not null && string.CompareOrdinal(key, node.Key) is var side and not 0)
            node = side < 0 ? node.Left : node.Right;
        return node?.Row;
    }

    public static Treap<TRow> Put(Treap<TRow>? node, string key, TRow row)
    {
        if (node is null || node.Key == key)
            return new(key, StringComparer.Ordinal.GetHashCode(key), row, node?.Left, node?.Right);
        if (string.CompareOrdinal(key, node.Key) < 0)
        {
            var lesser = Put(node.Left, key, row);
            return lesser.Outranks(node) ? lesser.With(lesser.Left, node.With(lesser.Right, node.Right)) : node.With(lesser, node.Right);
        }

        var greater = Put(node.Right, key, row);
        return greater.Outranks(node) ? greater.With(node.With(node.Left, greater.Left), greater.Right) : node.With(node.Left, greater);
    }

    /// <summary>The key must be there.</summary>
    public static Treap<TRow>? Remove(Treap<TRow> node, string key) => string.CompareOrdinal(key, node.Key) switch
    {
        < 0 => node.With(Remove(node.Left!, key), node.Right),
        > 0 => node.With(node.Left, Remove(node.Right!, key)),
        _ => Join(node.Left, node.Right),
    };

    /// <summary>Of two different roots, the higher cannot be in the other tree, or it would be the root there too.</summary>
    public static void Compare(Treap<TRow>? before, Treap<TRow>? after, List<(string, TRow?, TRow?)> changes)
    {
        while (before != after)
        {
            if (before?.Key == after?.Key)
            {
                if (!before!.Row.Equals(after!.Row))
                    changes.Add((after.Key, before.Row, after.Row));
                Compare(before.Left, after.Left, changes);
                (before, after) = (before.Right, after.Right);
            }
            else if (after is null || before?.Outranks(after) == true)
            {
                changes.Add((before!.Key, before.Row, null));
                before = Join(before.Left, before.Right);
            }
            else
            {
                changes.Add((after.Key, null, after.Row));
                after = Join(after.Left, after.Right);
            }
        }
    }

    public static IEnumerator<KeyValuePair<string, TRow>> InOrder(Treap<TRow>? node)
    {
        Stack<Treap<TRow>> above = [];
        while (node is not null || above.Count > 0)
        {
            for (; node is not null; node = node.Left)
                above.Push(node);
            node = above.Pop();
            yield return new(node.Key, node.Row);
            node = node.Right;
        }
    }

    private static Treap<TRow>? Join(Treap<TRow>? lesser, Treap<TRow>? greater) =>
        lesser is null || greater is null ? lesser ?? greater
        : lesser.Outranks(greater) ? lesser.With(lesser.Left, Join(lesser.Right, greater))
        : greater.With(Join(lesser, greater.Left), greater.Right);

    private bool Outranks(Treap<TRow> other) => rank != other.Rank ? rank > other.Rank : string.CompareOrdinal(key, other.Key) > 0;

    private Treap<TRow> With(Treap<TRow>? lesser, Treap<TRow>? greater) => new(key, rank, row, lesser, greater);
}
