using System.Globalization;
using System.Text.Json.Serialization;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Ward;

/// <summary>One page of a list. <paramref name="Next"/> is the cursor of the following page, and null on the last.</summary>
public sealed record Listing<T>(
    IReadOnlyList<T> Items, [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Next, int Total);

/// <summary>Where something stands in a list. It stays good when the things around it come and go.</summary>
public sealed record Cursor(long Rank, string Id)
{
    /// <summary>Null if it is no cursor that <see cref="ToString"/> could have given.</summary>
    public static Cursor? Parse(string cursor) =>
        cursor.Split('~') is [var rank, var id] && Ids.IsValid(id) && long.TryParse(rank, NumberStyles.None, null, out var number)
            ? new Cursor(number, id)
            : null;

    public override string ToString() => $"{Rank}~{Id}";
}

/// <summary>The page that is wanted, of the things in which <paramref name="Search"/> occurs.</summary>
public sealed record Paging(Cursor? After, int Limit, string? Search = null)
{
    private static readonly Comparer<(long Rank, string Id)> Order = Comparer<(long Rank, string Id)>.Create(
        (one, other) => one.Rank != other.Rank ? one.Rank.CompareTo(other.Rank) : string.CompareOrdinal(one.Id, other.Id));

    internal bool Finds(params ReadOnlySpan<string?> texts)
    {
        foreach (var text in texts)
        {
            if (Search is null || text?.Contains(Search, StringComparison.OrdinalIgnoreCase) == true)
                return true;
        }

        return false;
    }

    /// <summary>Only the things on the page are sorted in full, and described.</summary>
    internal Listing<TView> Of<T, TView>(IEnumerable<T> things, Func<T, (long Rank, string Id)> placeOf, Func<T, TView> describe)
    {
        var all = things.Select(thing => (Thing: thing, Place: placeOf(thing))).ToList();
        var page = all.Where(one => After is null || Order.Compare(one.Place, (After.Rank, After.Id)) > 0)
            .OrderBy(one => one.Place, Order).Take(Limit + 1).ToList();
        var next = page.Count > Limit ? new Cursor(page[Limit - 1].Place.Rank, page[Limit - 1].Place.Id) : null;
        return new([.. page.Take(Limit).Select(one => describe(one.Thing))], next?.ToString(), all.Count);
    }
}
