using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Tables;

/// <summary>
/// Places samples in time. A converter samples evenly however its rows were stamped, so waveforms get one rate, measured over the
/// whole file, and their stamps serve to find gaps. Spot values, and motion that is truly uneven, keep each row's own time.
/// </summary>
internal sealed class SampleRows(Table table, Column[] columns)
{
    /// <summary>Stamps that come in bursts, or in whole seconds, may stand this far apart without a gap.</summary>
    private const double BurstSeconds = 1.5;

    /// <summary>A phone's stamps can step back by a few seconds; further means that the rows are out of order.</summary>
    private const double MostBackSeconds = 8;

    /// <summary>Stamps rounded to the millisecond may stand two apart at rates just under 1 kHz.</summary>
    private const double RoundingSeconds = 0.0025;

    /// <summary>The rate is null where each sample has its own time.</summary>
    public (IEnumerable<SampleBlock> Blocks, double? RateHz) Blocks()
    {
        if (table is { Time: null, RateHz: null })
            throw NeedsRate($"'{columns[0].Label}' has no time column");

        var steps = Steps().Take(Table.SampleRows).Select(step => step.Seconds / step.Rows).ToArray();
        var usual = steps.Median();
        var steady = usual > 0 && steps.Share(step => step > usual / 2) >= 0.99 && steps.Share(step => step < usual * 1.5) >= 0.95;
        var kind = columns[0].Kind!.Value;
        if (table.Time is not null && (!kind.IsWaveform() || (kind == Signal.Acc && !steady && steps.Share(step => step > 0) >= 0.9)))
            return (Uneven(), null);

        // Rows at a stated rate are evenly spaced, though a slower signal fills only some of them.
        var gapSeconds = table.Time is null ? usual * 1.5
            : steady ? Math.Max(usual * 1.75, RoundingSeconds) : Math.Max(BurstSeconds, 3 * steps.Quantile(0.95));
        var rateHz = table.Time is null
            ? table.RateHz!.Value / (usual > 0 ? Math.Round(usual * table.RateHz.Value) : 1)
            : MeasureRate(gapSeconds);
        return (Even(rateHz, gapSeconds), rateHz);
    }

    /// <summary>The rows that have a value. Their times never go back, but may be missing.</summary>
    private IEnumerable<Row> Rows()
    {
        var latest = 0.0;
        foreach (var row in table.Read(columns).Where(row => !Array.TrueForAll(row.Values, double.IsNaN)))
        {
            if (row.Seconds < latest - MostBackSeconds)
            {
                throw new InvalidDataException(
                    $"{table.Path}, line {row.Line}: time goes back by {latest - row.Seconds:0.###} s. " +
                    "Sort the rows, or give --rate to ignore their times.");
            }

            latest = row.Seconds > Limits.Seconds ? throw table.TooLong(row) : double.MaxNumber(latest, row.Seconds);
            yield return row with { Seconds = Math.Max(latest, row.Seconds) };
        }
    }

    /// <summary>From each stamp to the next. Some loggers stamp only the first row of a packet.</summary>
    private IEnumerable<(int Rows, double Seconds)> Steps()
    {
        var (rows, previous) = (0, double.NaN);
        foreach (var row in Rows())
        {
            rows++;
            if (double.IsNaN(row.Seconds))
                continue;
            if (!double.IsNaN(previous))
                yield return (rows, row.Seconds - previous);
            (rows, previous) = (0, row.Seconds);
        }
    }

    /// <summary>A whole number where the stamps cannot tell the difference, so that 360 Hz stamped in milliseconds stays 360 Hz.</summary>
    private double MeasureRate(double gapSeconds)
    {
        var (rows, seconds) = (0L, 0.0);
        foreach (var step in Steps().Where(step => step.Seconds <= gapSeconds * step.Rows))
            (rows, seconds) = (rows + step.Rows, seconds + step.Seconds);

        var rateHz = rows / seconds;
        if (!Limits.AllowsRate(rateHz))
            throw NeedsRate($"the times in '{table.Time!.Column.Label}' give no rate");
        return rateHz >= 1 && Math.Abs(rateHz - Math.Round(rateHz)) * seconds < 0.5 ? Math.Round(rateHz) : rateHz;
    }

    private IEnumerable<SampleBlock> Even(double rateHz, double gapSeconds)
    {
        var builder = new BlockBuilder(columns.Length, even: true);
        var (stretchStart, count, previous) = (0.0, 0L, double.NegativeInfinity);
        foreach (var row in Rows())
        {
            var resumes = row.Seconds - previous > gapSeconds;
            if (builder.IsFull || (resumes && builder.Count > 0))
                yield return builder.Take();
            if (resumes)
                (stretchStart, count) = (Math.Max(row.Seconds, stretchStart + (count / rateHz)), 0);
            builder.Add(stretchStart + (count++ / rateHz), row.Values);
            previous = double.IsNaN(row.Seconds) ? previous + (1 / rateHz) : row.Seconds;
        }

        if (builder.Count > 0)
            yield return builder.Take();
    }

    private IEnumerable<SampleBlock> Uneven()
    {
        var builder = new BlockBuilder(columns.Length, even: false);
        var previous = double.NegativeInfinity;
        foreach (var row in Rows().Where(row => row.Seconds > previous + 1e-6))
        {
            builder.Add(previous = row.Seconds, row.Values);
            if (builder.IsFull)
                yield return builder.Take();
        }

        if (builder.Count > 0)
            yield return builder.Take();
    }

    private InvalidDataException NeedsRate(string cause) => new($"{table.Path}: {cause}. Give its samples a second with --rate.");
}
