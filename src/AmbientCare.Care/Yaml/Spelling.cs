namespace AmbientCare.Care.Yaml;

/// <summary>Guesses what the author of a file meant.</summary>
public static class Spelling
{
    private const int MostListed = 16;
    private const int LongestQuote = 64;

    /// <summary>The fix for a word that is not among the known ones, as a sentence.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        var all = known.ToList();
        if (Nearest(word, all) is { } nearest)
            return $"Did you mean '{nearest}'?";
        return all.Count == 0
            ? "There are none."
            : $"Use one of: {string.Join(", ", all.Take(MostListed))}{(all.Count > MostListed ? ", ..." : ".")}";
    }

    /// <summary>The known word within a slip or two of this one, if there is one.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        var allowed = Math.Clamp(word.Length / 3, 1, 3);
        return known.Where(candidate => Math.Abs(candidate.Length - word.Length) <= allowed)
            .Select(candidate => (Word: candidate, Slips: Slips(word.ToLowerInvariant(), candidate.ToLowerInvariant())))
            .Where(candidate => candidate.Slips <= allowed)
            .OrderBy(candidate => candidate.Slips).Select(candidate => candidate.Word).FirstOrDefault();
    }

    /// <summary>Someone else's text, made short and printable for a message.</summary>
    public static string Shorten(string text) =>
        string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c))
        + (text.Length > LongestQuote ? "..." : "");

    public static string Quote(string text) => $"'{Shorten(text)}'";

    /// <summary>Edit distance, where swapping two neighbours counts as one slip.</summary>
    private static int Slips(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
