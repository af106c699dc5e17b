using System.Collections.Immutable;
using AmbientCare.Care.Log.Tables;
using CsCheck;

namespace AmbientCare.Care.Tests.Log;

public sealed class TableTests
{
    private static readonly Gen<(int Key, int Value)[]> Edits = Gen.Select(Gen.Int[0, 40], Gen.Int[0, 4]).Array[0, 80];

    [Fact]
    public void A_table_its_changes_and_its_index_agree_with_a_plain_dictionary() => Gen.Select(Edits, Edits).Sample(
        (first, second) =>
        {
            var none = ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal);
            var (earlier, earlierModel) = Edit(Table<string>.Empty, none, first);
            var (later, laterModel) = Edit(earlier, earlierModel, second);
            Assert.Equal(laterModel.ToList(), later.ToList());
            Assert.Equal(laterModel.Count, later.Count);

            var changes = from key in earlierModel.Keys.Union(laterModel.Keys)
                          let change = (key, before: earlierModel.GetValueOrDefault(key), after: laterModel.GetValueOrDefault(key))
                          where change.before != change.after
                          select change;
            Assert.Equal(changes.Order(), later.ChangesSince(earlier).Order());

            var index = new TableIndex<string, string>(row => [row]);
            Assert.Equal(earlierModel.Values.Order(), index.InOrder(earlier));
            Assert.Equal(laterModel.Where(row => row.Value == "2").Select(row => row.Key), index.KeysBetween(later, "2", "2"));
        },
        seed: "0N0XIzNsQ0O2", iter: 200, threads: 1);

    /// <summary>A value of 0 removes the row.</summary>
    private static (Table<string>, ImmutableSortedDictionary<string, string>) Edit(
        Table<string> table, ImmutableSortedDictionary<string, string> model, (int Key, int Value)[] edits)
    {
        foreach (var (key, value) in edits.Select(edit => ($"{edit.Key}", $"{edit.Value}")))
            (table, model) = value == "0" ? (table.Remove(key), model.Remove(key)) : (table.SetItem(key, value), model.SetItem(key, value));
        return (table, model);
    }
}
