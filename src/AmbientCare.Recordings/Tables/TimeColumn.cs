using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>The column that gives each row its time.</summary>
/// <param name="Origin">Its value at the start of the recording.</param>
internal sealed record TimeColumn(Column Column, double Origin)
{
    /// <summary>Seconds, milliseconds, microseconds and nanoseconds.</summary>
    public static readonly double[] Scales = [1, 1e-3, 1e-6, 1e-9];

    private static readonly string[] Names =
        ["time", "times", "timer", "timestamp", "timestamps", "datetime", "date", "elapsed", "since", "seconds", "unix", "epoch", "zeit"];

    /// <summary>Times, or a counter of rows: either way, not a signal.</summary>
    public static bool Orders(Column column, bool leads) =>
        column.HoldsClock
            || (column.Steps.Share(step => step >= 0) >= 0.9 && (IsNamed(column) || (leads && column.Kind is null && Rises(column))));

    /// <summary>The device's own clock is better than the phone's, which stamps samples as they arrive in bursts.</summary>
    public static Column? Best(IEnumerable<Column> ordering) =>
        ordering.Where(column => Rises(column) && (IsNamed(column) || column.HoldsClock || !column.Steps.All(step => step == 1)))
            .OrderByDescending(column => ChannelLabels.Words(column.Label).Intersect(["sensor", "since", "elapsed"]).Any())
            .ThenByDescending(column => column.Steps.Share(step => step > 0) > 0.99)
            .ThenByDescending(column => IsNamed(column) || column.HoldsClock)
            .FirstOrDefault();

    public Clock Reader(IReadOnlyList<Column> signals) =>
        new(this, StatedScale(Column) ?? LikelyScale(Column, signals), Stamp.Parse(Column.FirstCell)?.TurnSeconds ?? 0);

    private static bool Rises(Column column) => column.Sample is [var first, .., var last] && (last > first || column.HoldsClock);

    private static bool IsNamed(Column column) =>
        ChannelLabels.Words(column.Label) is var words
            && (words.Intersect(Names).Any() || words is ["t" or "ts" or "s" or "sec" or "ms", ..]);

    private static double? StatedScale(Column column) => Units.Plain(column.Unit) switch
    {
        _ when column.HoldsClock => 1,
        "h" => 3600,
        "min" => 60,
        "s" => 1,
        "ms" => 1e-3,
        "us" => 1e-6,
        "ns" => 1e-9,
        _ => Stamp.UnixScale(column.Sample[0]),
    };

    /// <summary>Units lie a thousand times apart, so only one of them gives a believable pace for the signal.</summary>
    private static double LikelyScale(Column column, IReadOnlyList<Column> signals)
    {
        var usualSeconds = signals.Min(signal => signal.Kind switch
        {
            Signal.Ecg or Signal.Eeg => 1 / 300.0,
            Signal.Ppg => 1 / 150.0,
            Signal.Acc or Signal.Eda => 1 / 20.0,
            Signal.Rr => 1,
            _ => 20,
        });

        // The median is deaf to gaps, and the share allows for rows that repeat or lack a stamp.
        var rises = column.Steps.Where(step => step > 0).ToList();
        var step = rises.Median() * rises.Count / (column.SampledRows - 1);
        return Scales.MinBy(scale => Math.Abs(Math.Log(step * scale / usualSeconds)));
    }

    /// <summary>Follows the column down the rows, past midnight if it has no date.</summary>
    internal sealed class Clock(TimeColumn time, double scale, double turnSeconds)
    {
        private double turned;
        private double last;

        public bool TryRead(TableRow row, out double seconds)
        {
            var read = time.Column.TryRead(row[time.Column.Index], out var value);
            seconds = ((value - time.Origin) * scale) + turned;
            if (seconds < last - (turnSeconds / 2))
                (turned, seconds) = (turned + turnSeconds, seconds + turnSeconds);
            last = double.IsNaN(seconds) ? last : seconds;
            return read;
        }
    }
}
