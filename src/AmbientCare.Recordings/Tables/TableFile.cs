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
        var known = found.Columns.Select((column, place) => column with { Kind = kinds[place] })
            .Where(column => column.Kind is not null).ToList();
        if (known.Count == 0)
            throw new InvalidDataException($"{path}: {ChannelFlags.NothingKnown(labels)}");

        var table = found with { Columns = known.ConvertAll(column => ColumnKinds.WithUnit(path, column, known)) };
        if (options.RateHz is { } rateHz && !TableSource.IsBeatByBeat(table))
            table = table with { RateHz = rateHz, Time = null };
        var named = ChannelFlags.Named(path, labels, options) is { } place ? labels[place] : null;
        return new Contents(table.Format, table.Start, TableSource.SignalsOf(table)) { Named = named };
    }

    /// <summary>Parts the columns that order the rows from those that hold signals.</summary>
    private static Table WithTimes(Table table, RecordingOptions options)
    {
        if (BeatTimes.Find(table, options) is { } intervals)
            return intervals;

        var mayGuessIntervals = options is { Signal: Signal.Rr } or { Signal: null, RateHz: null } && table.RateHz is null;
        var ordering =
            table.Columns.Where((column, place) => TimeColumn.Orders(column, leads: place == 0 && table.Columns.Count > 1)).ToList();
        var time = TimeColumn.Best(ordering);
        List<Column> signals = [.. table.Columns.Except(ordering)];
        if (signals.Count == 0)
            throw new InvalidDataException($"{table.Path}: it has times but no values. Export the signal beside them.");

        var named = ChannelFlags.Named(table.Path, signals.ConvertAll(column => column.Label), options);
        var columns = ColumnKinds.Recognise(signals, time, mayGuessIntervals);
        if (named is { } place && columns[place].Kind is null)
            columns[place] = ColumnKinds.Recognise([columns[place]], time, mayGuessIntervals)[0];
        if (table.Columns.Count == 1 && columns is [{ Kind: Signal.Rr } list])
            return table with { Format = "RR text", Columns = [list.Label == Column.LabelOf(0) ? list with { Label = "RR" } : list] };
        return table with
        {
            Columns = columns,
            Start = ordering.Select(column => Stamp.Moment(column.FirstCell)).FirstOrDefault(moment => moment is not null),
            Time = time is null ? null : new TimeColumn(time, Origin: time.Sample[0]),
        };
    }
}
