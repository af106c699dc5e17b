using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>One row's values, NaN where missing. The array is used again for the next row.</summary>
/// <param name="Seconds">From the start of the recording; NaN where the row has no time.</param>
internal readonly record struct Row(int Line, double Seconds, double[] Values);

/// <summary>A text file taken apart: its data rows, the columns that hold values, and where times come from.</summary>
/// <param name="Rows">Streams from the file each time that it is enumerated.</param>
internal sealed record Table(string Path, string Format, IEnumerable<TableRow> Rows, IReadOnlyList<Column> Columns)
{
    /// <summary>This many rows are evidence enough of what the columns hold.</summary>
    public const int SampleRows = 2000;

    public DateTimeOffset? Start { get; init; }

    public TimeColumn? Time { get; init; }

    /// <summary>Rows a second, where the file or the user states it.</summary>
    public double? RateHz { get; init; }

    /// <summary>Text below the last numbers is a footer; text among them is an error.</summary>
    public IEnumerable<Row> Read(IReadOnlyList<Column> columns)
    {
        var values = new double[columns.Count];
        var clock = Time?.Reader(Columns);
        InvalidDataException? text = null;
        var count = 0L;
        foreach (var row in Rows)
        {
            var seconds = count / RateHz ?? double.NaN;
            var unread = clock is null || clock.TryRead(row, out seconds) ? null : Time!.Column;
            for (var i = 0; i < values.Length; i++)
                unread ??= columns[i].TryRead(row[columns[i].Index], out values[i]) ? null : columns[i];
            if (unread is not null)
            {
                text ??= NotAValue(Path, row, unread);
                continue;
            }

            count++;
            yield return text is null ? new Row(row.Line, seconds, values) : throw text;
        }
    }

    public InvalidDataException TooLong(Row row) =>
        new($"{Path}, line {row.Line}: this row would be over a year into the recording. Correct it, or check --rate.");

    public static InvalidDataException NotAValue(string path, TableRow row, Column column) =>
        new($"{path}, line {row.Line}: {Cell.Quoted(row[column.Index])} in {Cell.Quoted(column.Label)} is not " +
            $"a {(column.HoldsClock ? "time" : "number")}. Correct it, or leave the cell empty.");
}
