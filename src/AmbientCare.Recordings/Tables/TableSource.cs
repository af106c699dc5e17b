using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Tables;

/// <summary>Columns of a table that share their rows: one kind of signal, or intervals with their pressures.</summary>
internal sealed class TableSource(IEnumerable<SampleBlock> blocks) : ISampleSource
{
    /// <summary>A file up to this size is parsed once and kept, so that its players share the numbers and hold no file open.</summary>
    private const long MostKeptBytes = 8 << 20;

    public static bool IsBeatByBeat(Table table) =>
        table.Columns.Any(column => column.Kind == Signal.Rr) && !table.Columns.Any(column => column.Kind!.Value.IsWaveform());

    public static List<RecordedSignal> SignalsOf(Table table)
    {
        var intervals = table.Columns.FirstOrDefault(column => column.Kind == Signal.Rr);
        var ownsClock = table.Time is not null || table.RateHz is not null;

        // Without times, a pulse or a diastolic pressure beside the intervals has no place to be played at.
        var columns = table.Columns.Where(column => ownsClock || !IsBeatByBeat(table) || column.Kind is Signal.Rr or Signal.Systolic);
        var groups = columns.GroupBy(column => column.Kind switch
        {
            Signal.Rr => column.Index,
            Signal.Systolic when intervals is not null => intervals.Index,
            var kind => -1 - (int)kind!,
        });
        var signals = groups.SelectMany(group => SignalsOf(table, [.. group.OrderBy(column => column.Kind != Signal.Rr)]));
        return [.. signals.OrderBy(each => each.Place).Select(each => each.Signal)];
    }

    public IEnumerable<SampleBlock> Read(IReadOnlyList<int> channels, double fromSeconds) =>
        blocks.Where(block => block.Seconds is not [.., var last] || last >= fromSeconds)
            .Select(block => block with { Channels = [.. channels.Select(channel => block.Channels[channel])] });

    private static IEnumerable<(int Place, RecordedSignal Signal)> SignalsOf(Table table, Column[] columns)
    {
        var beatByBeat = columns[0].Kind == Signal.Rr;
        var (blocks, evenHz) = beatByBeat ? (new IntervalRows(table, columns).Blocks(), null) : new SampleRows(table, columns).Blocks();
        if (FileBytes.Length(table.Path) <= MostKeptBytes)
            blocks = [.. blocks];

        var (count, seconds) = (0L, 0.0);
        foreach (var block in blocks)
            (count, seconds) = (count + block.Length, block.Seconds?[^1] ?? block.StartSeconds + (block.Length / evenHz!.Value));
        var rateHz = beatByBeat ? null : evenHz ?? (seconds > 0 ? (count - 1) / seconds : (double?)0);
        var source = new TableSource(blocks);
        var signals = columns.Select((column, place) => new RecordedSignal(column.Label, column.Unit, column.Kind, source, place));
        return columns.Zip(signals, (column, signal) => (column.Index, signal with { RateHz = rateHz, Seconds = seconds }));
    }
}
