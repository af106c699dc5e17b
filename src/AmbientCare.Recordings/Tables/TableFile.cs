using System.Globalization;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Devices;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>Reads any recording that is text: a list of intervals, a table of samples or a device's export.</summary>
internal static class TableFile
{
    public static Contents Read(string path, RecordingOptions options)
    {
        var rows = DelimitedTable.Rows(path);
        var head = rows.Take(Table.SampleRows).ToList();
        var found = PolarHrm.Find(path) ?? EmpaticaE4.Find(path, rows, head)
            ?? WithTimes(PolarSensorLogger.Named(TableLayout.Find(path, rows, head)), options);

        List<string> labels = [.. found.Columns.Select(column => column.Label)];
        var kinds = ChannelFlags.Kinds(path, labels, [.. found.Columns.Select(column => column.Kind)], options);
        var known = found.Columns.Select((column, place) => column with { Kind = kinds[place] }).Where(column => column.Kind is not null).ToList();
        if (known.Count == 0)
            throw ChannelFlags.NothingKnown(path, labels);

        var table = found with { Columns = known.ConvertAll(column => ColumnKinds.WithUnit(path, column, known)) };
        if (options.RateHz is { } rateHz && !TableSource.IsBeatByBeat(table))
            table = table with { RateHz = rateHz, Time = null };
        var named = ChannelFlags.Named(path, labels, options) is { } place ? labels[place] : null;
        return new Contents(table.Format, table.Start, TableSource.SignalsOf(table)) { Named = named };
    }

    /// <summary>Parts the columns that order the rows from those that hold signals.</summary>
    private static Table WithTimes(Table table, RecordingOptions options)
    {
        var mayGuessIntervals = options is { Signal: Signal.Rr } or { Signal: null, RateHz: null } && table.RateHz is null;
        if (table.Columns is [var only] && mayGuessIntervals && only.Steps is { Length: > 1 } steps
            && steps.All(step => step > 0) && ColumnKinds.LooksLikeIntervals(steps))
        {
            return FromBeatTimes(table, only);
        }

        var ordering = table.Columns.Where((column, place) => TimeColumn.Orders(column, leads: place == 0 && table.Columns.Count > 1)).ToList();
        var time = TimeColumn.Best(ordering);
        List<Column> signals = [.. table.Columns.Except(ordering)];
        if (signals.Count == 0)
            throw new InvalidDataException($"{table.Path}: it has times but no values. Export the signal beside them.");

        var named = ChannelFlags.Named(table.Path, signals.ConvertAll(column => column.Label), options);
        var columns = ColumnKinds.Recognise(signals, time, mayGuessIntervals);
        if (named is { } place && columns[place].Kind is null)
            columns[place] = ColumnKinds.Recognise([columns[place]], time, mayGuessIntervals)[0];
        return table with
        {
            Format = table.Format == "table" && columns is [{ Kind: Signal.Rr }] && time is null ? "RR text" : table.Format,
            Columns = columns,
            Start = ordering.Select(column => Stamp.Moment(column.FirstCell)).FirstOrDefault(moment => moment is not null),
            Time = time is null ? null : new TimeColumn(time, Origin: time.Sample[0]),
        };
    }

    /// <summary>A lone rising column, such as <c>--beats</c> writes, lists the beats' times; their differences are the intervals.</summary>
    private static Table FromBeatTimes(Table table, Column beats)
    {
        var rows = Differences(table, beats);
        var intervals = new Column(0, "RR", rows.Take(Table.SampleRows)) { Kind = Signal.Rr };
        return new Table(table.Path, "beat times", rows, [intervals]);
    }

    private static IEnumerable<TableRow> Differences(Table table, Column beats)
    {
        var previous = double.NaN;
        foreach (var row in table.Read([beats]).Where(row => !double.IsNaN(row.Values[0])))
        {
            if (row.Values[0] <= previous)
                throw new InvalidDataException($"{table.Path}, line {row.Line}: this beat is not later than the one before. Sort the times.");
            if (!double.IsNaN(previous))
                yield return new TableRow(row.Line, [(row.Values[0] - previous).ToString("F6", CultureInfo.InvariantCulture)]);
            previous = row.Values[0];
        }
    }
}
