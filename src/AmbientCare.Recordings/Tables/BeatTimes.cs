using System.Globalization;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>A lone rising column, such as <c>--beats</c> writes, lists the times of beats. Their differences are the intervals.</summary>
internal static class BeatTimes
{
    /// <summary>A few intervals can rise by chance.</summary>
    private const int FewestBeats = 10;

    public static Table? Find(Table table, RecordingOptions options)
    {
        if (options.Signal is not (null or Signal.Rr) || table.Columns is not [{ Sample.Length: >= FewestBeats } beats] || !Rises(beats))
            return null;

        var unitsPerSecond = options.RateHz ?? (Units.Plain(beats.Unit) == "ms" ? 1000 : 1);
        if (beats.Steps.Median() / unitsPerSecond > 5)
        {
            throw new InvalidDataException(
                $"{table.Path}: it seems to list the times of beats, but not in seconds. Give their --rate (1000 for ms).");
        }

        var rows = Differences(table, beats, unitsPerSecond);
        return new Table(table.Path, "beat times", rows, [new Column(0, "RR", rows.Take(Table.SampleRows)) { Kind = Signal.Rr }]);
    }

    /// <summary>Intervals that lengthen by the same step each time are a test signal, not beats.</summary>
    private static bool Rises(Column column) =>
        column.Steps is var steps && steps.Min() > 0 && steps.Median() >= 0.2
        && !(steps.Max() - steps.Min() < 1e-6 && column.Sample[0] >= 200 && ColumnKinds.LooksLikeIntervals(column.Sample));

    private static IEnumerable<TableRow> Differences(Table table, Column beats, double unitsPerSecond)
    {
        var previous = double.NaN;
        foreach (var row in table.Read([beats]).Where(row => !double.IsNaN(row.Values[0])))
        {
            var seconds = (row.Values[0] - previous) / unitsPerSecond;
            if (seconds <= 0)
                throw new InvalidDataException($"{table.Path}, line {row.Line}: this beat is not after the one before. Sort the times.");
            if (seconds > 0)
                yield return new TableRow(row.Line, [seconds.ToString("F6", CultureInfo.InvariantCulture)]);
            previous = row.Values[0];
        }
    }
}
