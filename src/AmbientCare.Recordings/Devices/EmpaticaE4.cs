using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;
using AmbientCare.Recordings.Tables;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Devices;

/// <summary>
/// The files of an Empatica E4 wristband. The first row is the start, as Unix time or a date. In IBI.csv each later row is the
/// seconds since then and the interval that ended there; in the others the second row is the rate, which tells the signal.
/// </summary>
internal static class EmpaticaE4
{
    private const string Format = "Empatica E4";
    private const int MostTitleRows = 10;

    /// <summary>Skin conductance and temperature share a rate. Above this, the values could be either.</summary>
    private const double SurelyConductance = 18;

    public static Table? Find(string path, IEnumerable<TableRow> rows, List<TableRow> head)
    {
        var top = head.FindIndex(0, Math.Min(head.Count, MostTitleRows), row => IsMoment(row[0]));
        if (top < 0 || head.Count < top + 2 || !Cell.TryNumber(head[top + 1][0], out var second) || IsMoment(head[top + 1][0]))
            return null;

        var (start, width) = (head[top], head[top + 1].Cells.Count(cell => cell != ""));
        if (width == 2 && (start[1] == start[0] || start[1].Equals("IBI", StringComparison.OrdinalIgnoreCase)))
        {
            var sample = head[(top + 1)..];
            return new Table(path, Format, rows.Skip(top + 1), [new Column(1, "IBI", sample) { Kind = Signal.Rr }])
            {
                Start = Stamp.Moment(start[0]),
                Time = new TimeColumn(new Column(0, "time", sample) { Unit = "s" }, Origin: 0),
            };
        }

        return start[width - 1] == start[0] && Columns(path, width, second, head[(top + 2)..]) is { } columns
            ? new Table(path, Format, rows.Skip(top + 2), columns) { Start = Stamp.Moment(start[0]), RateHz = second }
            : null;
    }

    /// <summary>A spreadsheet may have turned the date into its count of days since 1900.</summary>
    private static bool IsMoment(string cell) =>
        Stamp.Moment(cell) is not null || Stamp.Parse(cell) is not null
        || (Cell.TryNumber(cell, out var days) && days is > 40_000 and < 60_000 && !double.IsInteger(days));

    private static Column[]? Columns(string path, int width, double rateHz, List<TableRow> sample)
    {
        var first = new Column(0, Column.LabelOf(0), sample);
        if (first.Sample.Length == 0)
            return null;
        return (width, rateHz) switch
        {
            (3, 32) => [.. "XYZ".Select((axis, place) => new Column(place, $"ACC {axis}", sample) { Kind = Signal.Acc, Unit = "g/64" })],
            (1, 64) => [first with { Label = "BVP", Kind = Signal.Ppg }],
            (1, 4) => [SkinColumn(path, first)],
            (1, 1) when first.Sample.Median() > 20 => [first with { Label = "HR", Kind = Signal.HeartRate }],
            _ => null,
        };
    }

    private static Column SkinColumn(string path, Column column)
    {
        var named = ChannelLabels.KindOf(Path.GetFileNameWithoutExtension(path), "");
        if (named == Signal.Temperature)
            return column with { Label = "TEMP", Kind = Signal.Temperature };
        return named == Signal.Eda || column.Sample.Median() < SurelyConductance
            ? column with { Label = "EDA", Kind = Signal.Eda, Unit = "uS" }
            : column with { Label = "eda or temperature" };
    }
}
