using System.Text.RegularExpressions;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>Everything above a table's data: titles, notes such as the rate, the columns' names and perhaps a row of units.</summary>
internal sealed partial class Heading
{
    private static readonly string[] KnownUnits =
    [
        "h", "min", "s", "ms", "us", "ns", "hh:mm:ss.mmm",
        "v", "mv", "uv", "g", "mg", "m/s2", "mmhg", "kpa", "bpm", "%", "c", "f", "nu", "au",
    ];

    private readonly TableRow? names;
    private readonly TableRow? units;
    private readonly string notes;

    /// <param name="columns">Where the data's values stand.</param>
    public Heading(List<TableRow> rows, int[] columns)
    {
        var wide = rows.FindAll(row => columns.Count(column => row[column].Any(char.IsLetter)) * 2 > columns.Length - 1
            && (columns.Length == 1 || row.Cells.Count(cell => cell != "") > 1 || row[0] == ""));
        var endsInUnits = wide is [.., _, var last]
            && columns.All(column => last[column] is "" or "-" or ['(' or '[', ..] || IsUnit(Bare(last[column])));
        (names, units) = endsInUnits ? (wide[^2], wide[^1]) : (wide.Count > 0 ? wide[^1] : (TableRow?)null, (TableRow?)null);
        notes = string.Join('\n', rows.Select(row => string.Join(' ', row.Cells)));
    }

    /// <summary>From a note such as <c>Sampling rate: 250 Hz</c>.</summary>
    public double? RateHz =>
        Cell.TryNumber(RateNote().Match(notes).Groups["rate"].Value, out var rate) && Limits.AllowsRate(rate) ? rate : null;

    public Column Describe(int index, List<TableRow> sample, bool alone)
    {
        var name = names?[index].TrimStart('#', '%', ' ').Trim('\'') ?? "";
        var unit = units is { } row && !Cell.IsMissing(row[index]) ? Bare(row[index]) : UnitIn(name);
        if (alone && Note(LabelNote()) is [_, ..] noted)
            name = noted;
        if (alone && Note(UnitNote()) is [_, ..] notedUnit)
            unit = notedUnit;

        // Above a lone column, a sentence is a title, whatever signal it mentions.
        if (name == "" || (alone && ChannelLabels.Words(name).Length > 3 && unit == ""))
            name = Column.LabelOf(index);
        var label = string.Concat(name.Take(80).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return new Column(index, label, sample) { Unit = unit, Kind = ChannelLabels.KindOf(label, unit) };
    }

    /// <summary>As in <c>ecg [uV]</c>, <c>RR (ms)</c>, <c>acc_x_g</c> and <c>time/s</c>.</summary>
    private static string UnitIn(string name)
    {
        if (Bracketed().Match(name) is { Success: true } bracketed)
            return bracketed.Groups["unit"].Value.Trim();
        var endings = Enumerable.Range(0, name.Length).Where(at => at == 0 || name[at - 1] is '_' or ' ' or '/' or '.' or '-');
        return endings.Select(at => name[at..]).FirstOrDefault(IsUnit, "");
    }

    private static bool IsUnit(string text) => text.Length < 16 && KnownUnits.Contains(Units.Plain(text));

    private static string Bare(string cell) => cell.Trim('(', ')', '[', ']', '\'', '#', ' ');

    private string Note(Regex pattern) => pattern.Match(notes).Groups["value"].Value.Trim();

    [GeneratedRegex(@"[(\[](?<unit>[^()\[\]]{1,20})[)\]]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(sampl(e|ing)[ _]?(rate|freq)|\bfs\b)[^0-9\n]{0,20}(?<rate>[0-9]+([.,][0-9]+)?)", RegexOptions.IgnoreCase)]
    private static partial Regex RateNote();

    [GeneratedRegex(@"^[# ]*(lead|labels?|signal)[ :=,]+(?<value>[^(\[\n]{1,40})$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex LabelNote();

    [GeneratedRegex(@"^[# ]*units?[ :=,]+(?<value>\S{1,16}) *$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex UnitNote();
}
