using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Tables;

/// <summary>What a column's values tell about its kind and unit where its name does not.</summary>
internal static class ColumnKinds
{
    private static readonly (string Unit, double Gravity)[] Accelerations = [("g", 1), ("m/s2", 9.81), ("g/64", 64), ("mg", 1000)];

    /// <summary>Adds the kinds that are beyond doubt. A waveform's never is: ECG, pulse and EEG can all have any gain.</summary>
    public static List<Column> Recognise(List<Column> columns, Column? time, bool mayGuessIntervals)
    {
        var axes = columns.FindAll(column => column.Kind is null && ChannelLabels.Words(column.Label) is ["x" or "y" or "z"]);
        var guesses = mayGuessIntervals
            && columns.TrueForAll(column => column.Kind is null or Signal.Systolic or Signal.Diastolic or Signal.HeartRate);

        // In any table of named columns, one may happen to be the size of intervals.
        bool MayBeIntervals(Column column) => columns.Count == 1 || time is not null || column.Label == Column.LabelOf(column.Index);
        var intervals = columns.FindAll(column =>
            guesses && column.Kind is null && MayBeIntervals(column) && LooksLikeIntervals(column.Sample) && KeepsPace(column, time));
        return columns.ConvertAll(column => column switch
        {
            _ when axes.Count == 3 && axes.Contains(column) => column with { Kind = Signal.Acc },
            _ when intervals is [var only] && only == column => column with { Kind = Signal.Rr },

            // On a chart of vital signs, RR is the respiratory rate.
            { Kind: Signal.Rr, Unit: "" } when (columns.Count > 1 || time is not null) && column.Sample.Median() is > 5 and < 70 =>
                column with { Kind = Signal.Respiration },
            _ => column,
        });
    }

    /// <summary>Intervals and gravity have a known size, which gives away their unit.</summary>
    public static Column WithUnit(string path, Column column, List<Column> columns) => column switch
    {
        { Kind: Signal.Rr } => column with
        {
            Unit = IntervalUnit(column.Sample) ?? throw new InvalidDataException(
                $"{path}: the values of '{column.Label}' are around {column.Sample.Median()}, which is no interval between heartbeats in " +
                "seconds or milliseconds. Choose another column with --channel, or say what it is with --signal."),
        },
        { Kind: Signal.Acc, Unit: "" } =>
            column with { Unit = AccelerationUnit([.. columns.Where(each => each.Kind == Signal.Acc).Take(3)]) },
        { Kind: Signal.Temperature, Unit: "" } when column.Sample.Median() is > 70 and < 115 => column with { Unit = "F" },
        _ => column,
    };

    /// <summary>Nearly all between 0.2 and 3 s, in one unit, and not the raw counts of a sensor that happen to be that size.</summary>
    public static bool LooksLikeIntervals(double[] values) =>
        IntervalUnit(values) is "s" or "ms" && Milliseconds(values).Share(value => value is 0 or (>= 200 and <= 3000)) >= 0.8
        && !LooksLikeWaveform(values);

    private static string? IntervalUnit(double[] values) => values.Where(value => value != 0).Median() switch
    {
        >= 0.15 and <= 5 => "s",
        >= 150 and <= 5000 => "ms",
        >= 150_000 and <= 5_000_000 => "us",
        _ => null,
    };

    private static double[] Milliseconds(double[] intervals)
    {
        var conversion = Units.ToStandard(Signal.Rr, IntervalUnit(intervals) ?? "");
        return Array.ConvertAll(intervals, conversion.Apply);
    }

    /// <summary>Rows of intervals are about an interval apart.</summary>
    private static bool KeepsPace(Column intervals, Column? time)
    {
        var beatsPerStep = time?.Steps.Where(step => step > 0).Median() * 1000 / Milliseconds(intervals.Sample).Median();
        return time is null || TimeColumn.Scales.Any(scale => beatsPerStep * scale is > 0.4 and < 2.5);
    }

    /// <summary>
    /// A sampled pulse or ECG is smooth (each step resembles the last) and spiky (its steps are lopsided or have heavy tails).
    /// Intervals can be either, under slow breathing or with ectopic beats, but not both.
    /// </summary>
    private static bool LooksLikeWaveform(double[] values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => after - before).ToArray();
        if (steps.Length < 200)
            return false;
        var mean = steps.Average();
        double Moment(int order) => steps.Average(step => Math.Pow(step - mean, order));
        var likeness = steps.Zip(steps.Skip(1), (before, after) => (before - mean) * (after - mean)).Average() / Moment(2);
        var (skewness, kurtosis) = (Moment(3) / Math.Pow(Moment(2), 1.5), Moment(4) / Math.Pow(Moment(2), 2));
        return (likeness > 0.8 && (Math.Abs(skewness) > 0.7 || kurtosis > 4)) || (likeness > 0.5 && kurtosis > 12);
    }

    private static string AccelerationUnit(Column[] axes)
    {
        var magnitude = Enumerable.Range(0, axes.Min(axis => axis.Sample.Length))
            .Select(row => Math.Sqrt(axes.Sum(axis => axis.Sample[row] * axis.Sample[row]))).Median();
        return Accelerations.MinBy(each => Math.Abs(Math.Log(magnitude / each.Gravity))).Unit;
    }
}
