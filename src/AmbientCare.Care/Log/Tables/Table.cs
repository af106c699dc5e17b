using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.Log.Tables;

/// <summary>A <see cref="Table{TRow}"/> of any kind of row, as the store sees it.</summary>
internal interface ITable
{
    /// <summary>Each key whose row is not as it was in an earlier version, with its row now, or null if it has gone.</summary>
    IEnumerable<(string Key, object? Row)> ChangesSince(ITable? earlier);
}

/// <summary>
/// An immutable dictionary, sorted by key, for the part of a decider's state that grows with the home. Two versions are compared in
/// time proportional to what differs, so where it is a property of the state itself only the rows that change are stored.
/// </summary>
[JsonConverter(typeof(TableConverter))]
internal sealed class Table<TRow> : IReadOnlyDictionary<string, TRow>, ITable where TRow : class
{
    private readonly Treap<TRow>? root;

    private Table(Treap<TRow>? root) => this.root = root;

    public static Table<TRow> Empty { get; } = new(null);

    public int Count => root?.Count ?? 0;

    public IEnumerable<string> Keys => this.Select(pair => pair.Key);

    public IEnumerable<TRow> Values => this.Select(pair => pair.Value);

    public TRow this[string key] => Treap<TRow>.Find(root, key) ?? throw new KeyNotFoundException($"No row has the key '{key}'.");

    public bool ContainsKey(string key) => Treap<TRow>.Find(root, key) is not null;

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out TRow value) => (value = Treap<TRow>.Find(root, key)) is not null;

    /// <summary>Gives this very table if nothing changes, as <see cref="Remove"/> does.</summary>
    public Table<TRow> SetItem(string key, TRow row) =>
        row.Equals(Treap<TRow>.Find(root, key)) ? this : new(Treap<TRow>.Put(root, key, row));

    public Table<TRow> Remove(string key) => ContainsKey(key) ? new(Treap<TRow>.Remove(root!, key)) : this;

    public Table<TRow> RemoveRange(IEnumerable<string> keys) => keys.Aggregate(this, (table, key) => table.Remove(key));

    public List<(string Key, TRow? Before, TRow? After)> ChangesSince(Table<TRow> earlier)
    {
        List<(string, TRow?, TRow?)> changes = [];
        Treap<TRow>.Compare(earlier.root, root, changes);
        return changes;
    }

    IEnumerable<(string Key, object? Row)> ITable.ChangesSince(ITable? earlier) =>
        ChangesSince((Table<TRow>?)earlier ?? Empty).Select(change => (change.Key, (object?)change.After));

    public IEnumerator<KeyValuePair<string, TRow>> GetEnumerator() => Treap<TRow>.InOrder(root);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
