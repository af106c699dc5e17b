namespace AmbientCare.Care.Log.Tables;

/// <summary>
/// Finds a table's rows by something other than their keys: each stands at its <paramref name="placesOf"/>, which may be none.
/// It is not stored, and catches up with whichever version of the table it is shown. Ties go by key.
/// </summary>
internal class TableIndex<TRow, TPlace>(Func<TRow, IEnumerable<TPlace>> placesOf) where TRow : class
{
    private const string AfterEveryKey = "\uffff";

    private readonly SortedSet<(TPlace Place, string Key)> entries = new(Comparer<(TPlace Place, string Key)>.Create(
        (a, b) => Comparer<TPlace>.Default.Compare(a.Place, b.Place) is var order and not 0 ? order : string.CompareOrdinal(a.Key, b.Key)));

    private Table<TRow> indexed = Table<TRow>.Empty;

    /// <summary>Lazy, so finish with it before showing the index another version.</summary>
    public IEnumerable<TRow> InOrder(Table<TRow> table) => EntriesOf(table).Select(entry => table[entry.Key]);

    /// <summary>Lazy too. Both ends are included.</summary>
    public IEnumerable<string> KeysBetween(Table<TRow> table, TPlace first, TPlace last) =>
        EntriesOf(table).GetViewBetween((first, ""), (last, AfterEveryKey)).Select(entry => entry.Key);

    public List<TRow> At(Table<TRow> table, TPlace place) => [.. KeysBetween(table, place, place).Select(key => table[key])];

    protected SortedSet<(TPlace Place, string Key)> EntriesOf(Table<TRow> table)
    {
        if (table == indexed)
            return entries;
        foreach (var (key, before, after) in table.ChangesSince(indexed))
        {
            foreach (var place in before is null ? [] : placesOf(before))
                entries.Remove((place, key));
            foreach (var place in after is null ? [] : placesOf(after))
                entries.Add((place, key));
        }

        indexed = table;
        return entries;
    }
}

/// <summary>Finds the rows of a table that fall due.</summary>
internal sealed class Timetable<TRow>(Func<TRow, DateTimeOffset?> dueOf)
    : TableIndex<TRow, DateTimeOffset>(row => dueOf(row) is { } due ? [due] : []) where TRow : class
{
    /// <summary>When thousands fall due together they are taken over several wakes, and a call gets in between.</summary>
    private const int MostAtOnce = 50;

    public DateTimeOffset? Next(Table<TRow> table) => EntriesOf(table) is { Count: > 0 } entries ? entries.Min.Place : null;

    /// <summary>The longest overdue. If there are more, <see cref="Next"/> will still be in the past.</summary>
    public List<(string Key, TRow Row)> DueBy(Table<TRow> table, DateTimeOffset now) =>
        [.. EntriesOf(table).TakeWhile(entry => entry.Place <= now).Take(MostAtOnce).Select(entry => (entry.Key, table[entry.Key]))];
}
