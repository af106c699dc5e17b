using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientCare.Recordings.Text;

/// <summary>Finds what divides a table's cells.</summary>
internal static partial class Separators
{
    /// <summary>Any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    /// <summary>No line holds this, so each line is one cell.</summary>
    private const char None = '\0';

    private const int SampleLines = 400;

    public static char Find(IEnumerable<TextLine> text)
    {
        var lines = text.Take(SampleLines).Select(line => line.Text).ToList();
        if (lines.Count > 0 && Declared(lines[0]) is { } declared)
            return declared;

        // Titles come first and follow no rule, so the later half decides.
        var body = lines[(lines.Count / 2)..];
        bool Most(Func<string, bool> test) => body.Count(test) * 2 >= body.Count;
        int Count(char separator) => body.Sum(line => (DelimitedTable.Split(line, separator)?.Length ?? 1) - 1);

        // A comma may be a decimal mark, so another separator wins unless it is rare beside commas, as it is inside notes.
        var best = "\t;|".MaxBy(Count);
        if (Count(best) * 2 >= Math.Max(body.Count, Count(',')) && !Most(line => TabBesideComma().IsMatch(line)))
            return best;
        if (Most(IsSpaced) && !body.TrueForAll(line => !IsSpaced(line) || SpacedThousand().IsMatch(line)))
            return Spaces;
        return Count(',') * 2 >= body.Count && !HasDecimalCommas(lines, body) ? ',' : None;
    }

    /// <summary>Excel's <c>sep=;</c> line.</summary>
    public static char? Declared(string line) =>
        line.Length <= 7 && line.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator] ? separator : null;

    /// <summary>Several words, a number among them, and no comma but inside numbers.</summary>
    private static bool IsSpaced(string line) =>
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
        && words.Count(word => Cell.TryNumber(word, out _)) > (line.Contains(',') ? 1 : 0)
        && words.All(word => !word.Contains(',') || (word[^1] != ',' && Cell.TryNumber(word, out _)));

    /// <summary>
    /// <c>0,812</c> is one number and <c>17,812</c> may be a counter and a number. It is two where the line above the numbers has
    /// two names, or where what stands before the comma keeps rising, as a time or a counter does.
    /// </summary>
    private static bool HasDecimalCommas(List<string> lines, List<string> body)
    {
        var numeric =
            body.Where(line => line.Any(char.IsAsciiDigit) && !line.Any(letter => char.IsLetter(letter) && letter is not ('e' or 'E')));
        var matches = numeric.Select(line => CommaNumber().Match(line)).ToList();
        if (matches.Count == 0 || !matches.TrueForAll(match => match.Success))
            return false;
        if (matches.Exists(match => match.Groups["fraction"].Value is ['0', _, ..]))
            return true;

        var wholes = lines.Select(line => CommaNumber().Match(line)).Where(match => match.Success)
            .Select(match => double.Parse(match.Groups["whole"].Value, CultureInfo.InvariantCulture)).ToList();
        var rises = wholes.Zip(wholes.Skip(1)).All(pair => pair.Second >= pair.First) && wholes[^1] > wholes[0] + 1;
        var above = lines.TakeWhile(line => !CommaNumber().IsMatch(line)).LastOrDefault("");
        return !rises
            && !(DelimitedTable.Split(above, ',') is [[_, ..] first, [_, ..]] && !first.Equals("unit", StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@"^\s*(?<whole>[-+]?[0-9]+)(,(?<fraction>[0-9]+)([eE][-+]?[0-9]+)?)?\s*$")]
    private static partial Regex CommaNumber();

    /// <summary>An interval written as <c>1 012</c>.</summary>
    [GeneratedRegex(@"^\s*[12] [0-9]{3}([.,][0-9]+)?\s*$")]
    private static partial Regex SpacedThousand();

    [GeneratedRegex(@",\t|\t,")]
    private static partial Regex TabBesideComma();
}
