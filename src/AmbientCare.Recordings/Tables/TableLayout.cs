using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>Finds the data in a table of unknown origin: where it starts, which columns hold values, and what they are called.</summary>
internal static class TableLayout
{
    private enum Content
    {
        Missing,
        Number,
        Clock,
        Text,
    }

    /// <summary>The columns include those of times and counters.</summary>
    public static Table Find(string path, IEnumerable<TableRow> rows, List<TableRow> head)
    {
        // A list written along one line is a column lying down.
        if (head is [.., { Cells.Length: > 8 } last] && head.Count(HasValue) == 1 && HasValue(last))
            rows = head = [.. head[..^1], .. last.Cells.Where(cell => cell != "").Select(cell => last with { Cells = [cell] })];

        var body = head.FindAll(row => !IsComment(row) && HasValue(row));
        var contents = Contents(path, body[(body.Count / 2)..]);
        int[] columns = [.. Enumerable.Range(0, contents.Length).Where(column => contents[column] is Content.Number or Content.Clock)];
        var first = head.FindIndex(row => !IsComment(row) && HasValue(row)
            && columns.All(column => ContentOf(row[column]) is var content && (content == Content.Missing || content == contents[column]))
            && (columns.Length == 1 || columns[1..].Any(column => row[column] != "") || row.Cells.Length > columns[^1]));
        if (first < 0 || columns.Length == 0)
        {
            throw new InvalidDataException(
                $"{path}: it has no column of numbers. Give a recording: intervals, a table of samples, EDF, BDF or a WFDB header.");
        }

        var above = head[..first];
        var data = rows.Skip(first).Where(row => !IsComment(row) && !Repeats(row, above));
        var (heading, sample) = (new Heading(above, columns), head[first..].FindAll(row => !IsComment(row)));
        var described = columns.Select(column => heading.Describe(column, sample, alone: columns.Length == 1));
        return new Table(path, "table", data, [.. described]) { RateHz = heading.RateHz };
    }

    /// <summary>What most of each column's cells hold.</summary>
    private static Content[] Contents(string path, List<TableRow> rows)
    {
        if (rows.Find(row => row.Cells.Length > Limits.Channels) is { Cells: not null } wide)
            throw new InvalidDataException($"{path}, line {wide.Line}: it has over {Limits.Channels} columns. Put each signal in a column.");
        return
        [
            .. Enumerable.Range(0, rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length)).Select(column =>
                rows.Select(row => ContentOf(row[column])).Where(content => content != Content.Missing).CountBy(content => content)
                    .OrderByDescending(each => each.Value).FirstOrDefault().Key),
        ];
    }

    private static Content ContentOf(string cell) =>
        Cell.TryNumber(cell, out _) ? Content.Number
        : Cell.IsMissing(cell) ? Content.Missing
        : Stamp.Parse(cell) is null ? Content.Text : Content.Clock;

    private static bool HasValue(TableRow row) => row.Cells.Any(cell => ContentOf(cell) is Content.Number or Content.Clock);

    private static bool IsComment(TableRow row) => row[0] is ['#' or '%', ..] or ['/', '/', ..] && !Cell.IsMissing(row[0]);

    /// <summary>Files that were joined, and printouts, repeat their heading.</summary>
    private static bool Repeats(TableRow row, List<TableRow> above)
    {
        foreach (var earlier in above)
        {
            if (earlier.Cells.AsSpan().SequenceEqual(row.Cells))
                return true;
        }

        return false;
    }
}
