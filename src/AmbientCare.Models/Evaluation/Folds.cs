namespace AmbientCare.Models.Evaluation;

/// <summary>One round of cross-validation.</summary>
public sealed record Fold<T>(IReadOnlyList<T> Training, IReadOnlyList<T> Testing);

/// <summary>Ways to split cases so that each is tested once.</summary>
public static class Folds
{
    /// <summary>
    /// Nobody is on both sides. Each person is left out alone or, past <paramref name="most"/> people, they are dealt out in turn.
    /// </summary>
    public static IReadOnlyList<Fold<T>> ByPerson<T, TPerson>(IReadOnlyList<T> cases, Func<T, TPerson> person, int most = int.MaxValue)
        where TPerson : notnull
    {
        var places = cases.Select(person).Distinct().Index().ToDictionary(each => each.Item, each => each.Index % most);
        return Split(cases, [.. cases.Select(one => places[person(one)])]);
    }

    /// <summary>Cases are dealt out at random, so the same people are on both sides. It flatters any model of a body.</summary>
    public static IReadOnlyList<Fold<T>> AtRandom<T>(IReadOnlyList<T> cases, int count, int seed)
    {
        int[] places = [.. cases.Select((_, index) => index % count)];
        new Random(seed).Shuffle(places);
        return Split(cases, places);
    }

    private static Fold<T>[] Split<T>(IReadOnlyList<T> cases, int[] places) =>
    [
        .. places.Distinct().Order().Select(place =>
            new Fold<T>([.. cases.Where((_, i) => places[i] != place)], [.. cases.Where((_, i) => places[i] == place)])),
    ];
}
