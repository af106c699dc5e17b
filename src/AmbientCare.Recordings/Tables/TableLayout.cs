using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>Finds the data in a table of unknown origin: where it starts, which columns hold values, and what they are called.</summary>
internal static class TableLayout
{
    private static readonly string[] Totals = ["total", "totals", "sum", "mean", "average"];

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
        if (head is [.., { Cells.Length: > 8 } list] && head.Count(HasValue) == 1 && HasValue(list))
            rows = head = [.. head[..^1], .. list.Cells.Where(cell => cell != "").Select(cell => list with { Cells = [cell] })];

        var first = FirstDataRow(path, head);
        var above = head[..first];
        var sample = head[first..].FindAll(row => IsData(row, above));
        var contents = Contents(path, sample);
        var heading = new Heading(above, ValueColumns(contents));
        var data = rows.Skip(first).Where(row => IsData(row, above));
        var columns = new List<Column>();
        foreach (var (index, content) in contents.Index())
        {
            var column = heading.Describe(index, sample, alone: ValueColumns(contents) is [var only] && only == index);
            if (content == Content.Text && column.Kind is not null && HasUnit(sample[0][index]))
                throw Table.NotAValue(path, sample[0], column);

            // A sensor that was put on late has its first values further down.
            if (content == Content.Missing && column.Kind is not null)
                column = heading.Describe(index, [.. data.Where(row => !Cell.IsMissing(row[index])).Take(Table.SampleRows)], alone: false);
            if (content != Content.Text && column.Sample.Length > 0)
                columns.Add(column);
        }

        return columns.Count > 0 ? new Table(path, "table", data, columns) { RateHz = heading.RateHz } : throw NoNumbers(path);
    }

    /// <summary>The first row that is like those further down.</summary>
    private static int FirstDataRow(string path, List<TableRow> head)
    {
        var body = head.FindAll(row => IsData(row, []) && HasValue(row));
        var contents = Contents(path, body[(body.Count / 2)..]);
        var columns = ValueColumns(contents);
        var first = head.FindIndex(row => IsData(row, []) && HasValue(row) && Fits(row, columns, contents));
        if (first < 0 || columns.Length == 0)
            throw NoNumbers(path);

        // Values between the names and that row are data with a mistake in it, which must be reported and not passed over.
        var mistaken = columns.Length > 1 && head[..first] is [.., var names, var last] && !HasValue(names) && body.Contains(last)
            && columns.All(column => names[column] != "" && last[column] != "") && last[columns[0]].Any(char.IsAsciiDigit);
        return mistaken ? first - 1 : first;
    }

    private static int[] ValueColumns(Content[] contents) =>
        [.. Enumerable.Range(0, contents.Length).Where(column => contents[column] is Content.Number or Content.Clock)];

    private static InvalidDataException NoNumbers(string path) =>
        new($"{path}: it has no column of numbers. Give a recording: intervals, a table of samples, EDF, BDF or a WFDB header.");

    /// <summary>A year or a date that stands alone above several columns is a title.</summary>
    private static bool Fits(TableRow row, int[] columns, Content[] contents) =>
        columns.All(column => ContentOf(row[column]) is var content && (content == Content.Missing || content == contents[column]))
        && (columns.Length < 2 || columns[1..].Any(column => row[column] != "") || row.Cells.Length > columns[^1]);

    /// <summary>What most of each column's cells hold.</summary>
    private static Content[] Contents(string path, List<TableRow> rows)
    {
        if (rows.Find(row => row.Cells.Length > Limits.Channels) is { Cells: not null } wide)
        {
            throw new InvalidDataException(
                $"{path}, line {wide.Line}: it has over {Limits.Channels} columns. Put each signal in a column.");
        }
        return
        [
            .. Enumerable.Range(0, rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length)).Select(column =>
                rows.Select(row => ContentOf(row[column])).Where(content => content != Content.Missing).CountBy(content => content)
                    .OrderByDescending(each => each.Value).ThenBy(each => each.Key).FirstOrDefault().Key),
        ];
    }

    private static Content ContentOf(string cell) =>
        Cell.TryNumber(cell, out _) ? Content.Number
        : Cell.IsMissing(cell) ? Content.Missing
        : Stamp.Parse(cell) is null ? Content.Text : Content.Clock;

    /// <summary>As in <c>812 ms</c>.</summary>
    private static bool HasUnit(string cell) => cell is [>= '0' and <= '9', .., var last] && char.IsLetter(last);

    private static bool HasValue(TableRow row) => row.Cells.Any(cell => ContentOf(cell) is Content.Number or Content.Clock);

    private static bool IsComment(TableRow row) => row[0] is ['#' or '%', ..] or ['/', '/', ..] && !Cell.IsMissing(row[0]);

    /// <summary>Spreadsheets end in a row of totals, and files that were joined repeat their heading.</summary>
    private static bool IsData(TableRow row, List<TableRow> above)
    {
        if (IsComment(row) || (row[0] is [> '9', ..] && Totals.Contains(row[0].TrimEnd(':'), StringComparer.OrdinalIgnoreCase)))
            return false;
        foreach (var earlier in above)
        {
            if (earlier.Cells.AsSpan().SequenceEqual(row.Cells))
                return false;
        }

        return true;
    }
}
