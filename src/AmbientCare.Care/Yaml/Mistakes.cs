namespace AmbientCare.Care.Yaml;

/// <summary>Where something stands in a file. Lines and columns count from 1.</summary>
public readonly record struct Place(string File, long Line, long Column)
{
    public override string ToString() => $"{File}:{Line}:{Column}";
}

/// <summary>Gathers what is wrong with a file, so that its author hears of everything at once.</summary>
public sealed class Mistakes
{
    private const int MostListed = 200;
    private const int MostGuessedAtLength = 20;
    private const int LongList = 200;
    private readonly List<(Place Place, string Text)> found = [];

    /// <summary>To guess at each of thousands of wrong ids among thousands of right ones would take minutes.</summary>
    internal bool IsWorthGuessingAmong(IEnumerable<string> known) => found.Count < MostGuessedAtLength || !known.Skip(LongList).Any();

    public void Add(Place place, string problemAndFix) => found.Add((place, problemAndFix));

    /// <exception cref="InvalidDataException">There are mistakes; the message has one on each line.</exception>
    public void ThrowIfAny()
    {
        if (found.Count == 0)
            return;
        var lines = found.Distinct()
            .OrderBy(mistake => mistake.Place.File, StringComparer.Ordinal)
            .ThenBy(mistake => mistake.Place.Line).ThenBy(mistake => mistake.Place.Column)
            .Select(mistake => $"{mistake.Place}: {mistake.Text}").ToList();
        var rest = lines.Count > MostListed ? $"\n... and {lines.Count - MostListed} more." : "";
        throw new InvalidDataException(string.Join('\n', lines.Take(MostListed)) + rest);
    }
}
