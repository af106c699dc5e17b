using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientCare.Recordings.Text;

/// <summary>Reads the text of one cell.</summary>
public static partial class Cell
{
    private const int LongestNumber = 64;

    private static readonly SearchValues<char> GroupMarks = SearchValues.Create(". '’\u00A0\u202F");

    /// <summary>Empty, or one of the ways in which R, Python and spreadsheets write "no value".</summary>
    public static bool IsMissing(string cell) =>
        cell.Length <= 9 && cell.ToLowerInvariant() is "" or "-" or "--" or "–" or "—" or "." or "?" or "null" or "none" or "\\n"
            or "na" or "n/a" or "<na>" or "nan" or "-nan" or "inf" or "-inf" or "infinity" or "-infinity"
            or "#n/a" or "#nv" or ['#', >= 'a' and <= 'z', .., '!' or '?'];

    /// <summary>
    /// A finite number with a decimal point or comma, and perhaps grouped thousands. A mark that stands alone is decimal.
    /// </summary>
    public static bool TryNumber(string cell, out double value) =>
        (TryPlain(cell, out value) || (cell.Length <= LongestNumber && TryPlain(Respelled(cell), out value))) && double.IsFinite(value);

    /// <summary>The start of a cell, safe to put in a message.</summary>
    public static string Quoted(string cell) =>
        $"'{string.Concat(cell.Take(40).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(cell.Length > 40 ? "..." : "")}'";

    private static bool TryPlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static string Respelled(string cell)
    {
        // Spreadsheets keep a number as text with '12 or ="12"; East Asian keyboards type full-width digits.
        var text = cell.TrimStart('=').Trim('\'', '"').Replace('−', '-');
        if (text.AsSpan().ContainsAnyInRange('！', '～'))
            text = string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        if (text.AsSpan().Count(',') == 1 && !text.AsSpan().ContainsAny(GroupMarks))
            return text.Replace(',', '.');
        return Grouped().Match(text) is { Success: true } grouped
            ? text.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal).Replace(',', '.')
            : text;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<mark>[.,'’ \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
