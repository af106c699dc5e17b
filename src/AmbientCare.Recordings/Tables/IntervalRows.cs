using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Tables;

/// <summary>
/// Places intervals in time. They follow one another end to end, and the rows' own times serve only to find gaps, because a phone
/// stamps an interval when it arrives, up to seconds late.
/// </summary>
internal sealed class IntervalRows
{
    /// <summary>Less than any beat, and more than any rounding.</summary>
    private const double ShortestGapSeconds = 0.15;
    private const double LongestJitterSeconds = 5;

    /// <summary>How much of the difference between the two clocks is put down to drift at each beat.</summary>
    private const double DriftShare = 0.05;

    private readonly Table table;
    private readonly Column[] columns;
    private readonly double secondsPerUnit;
    private readonly bool stampsMarkStarts;
    private readonly double toleranceSeconds;

    /// <param name="columns">The intervals, and then whatever goes with each.</param>
    public IntervalRows(Table table, Column[] columns)
    {
        (this.table, this.columns) = (table, columns);
        secondsPerUnit = Units.ToStandard(Signal.Rr, columns[0].Unit).Factor / 1000;
        var sample = table.Read(columns).Where(row => row.Values[0] > 0 && !double.IsNaN(row.Seconds)).Take(Table.SampleRows)
            .Select(row => (Stamp: row.Seconds, Length: row.Values[0] * secondsPerUnit)).ToList();
        var pairs = sample.Zip(sample.Skip(1)).ToList();
        var ifStarts = pairs.ConvertAll(pair => pair.Second.Stamp - pair.First.Stamp - pair.First.Length);
        var ifEnds = pairs.ConvertAll(pair => pair.Second.Stamp - pair.First.Stamp - pair.Second.Length);
        stampsMarkStarts = ifStarts.Select(Math.Abs).Median() < ifEnds.Select(Math.Abs).Median();

        // Gaps only ever make a stamp late, so the early ones measure the jitter.
        var jitter = pairs.Count == 0 ? 0 : -(stampsMarkStarts ? ifStarts : ifEnds).Quantile(0.02);
        toleranceSeconds = Math.Clamp(ShortestGapSeconds + (3 * jitter), ShortestGapSeconds, LongestJitterSeconds);
    }

    public IEnumerable<SampleBlock> Blocks()
    {
        var builder = new BlockBuilder(columns.Length, even: false);
        var (end, length, clockAhead) = (0.0, 0.0, 0.0);
        foreach (var row in table.Read(columns))
        {
            if (row.Values[0] < 0)
                throw new InvalidDataException($"{table.Path}, line {row.Line}: an interval cannot be negative. Correct or remove it.");
            if (!(row.Values[0] > 0))
            {
                // With no time to go by, a missing interval is taken to be as long as the one before it.
                end += double.IsNaN(row.Seconds) ? length : 0;
                continue;
            }

            length = row.Values[0] * secondsPerUnit;
            end += length;
            var late = row.Seconds + (stampsMarkStarts ? length : 0) - clockAhead - end;
            if (late > toleranceSeconds)
                end += late;
            else if (!double.IsNaN(late))
                clockAhead += late < 0 ? late : late * DriftShare;

            builder.Add(end <= Limits.Seconds ? end : throw table.TooLong(row), row.Values);
            if (builder.IsFull)
                yield return builder.Take();
        }

        if (builder.Count > 0)
            yield return builder.Take();
    }
}
