using System.Globalization;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Tables;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Devices;

/// <summary>Polar's <c>.hrm</c> file. Its <c>[HRData]</c> section lists intervals, or the heart rate every few seconds.</summary>
internal static class PolarHrm
{
    /// <summary>Two values of <c>Interval</c> are codes, not seconds.</summary>
    private const int EveryBeat = 238;
    private const int LapsOnly = 204;

    private const int MostTitleLines = 10;
    private const int MostSettings = 200;

    public static Table? Find(string path)
    {
        if (!TextFile.Lines(path).Take(MostTitleLines).Any(line => Opens(line, "Params")))
            return null;

        var settings = Section(path, "Params").Take(MostSettings).Select(line => line.Text.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2).ToLookup(pair => pair[0], pair => pair[1].Trim('"'), StringComparer.OrdinalIgnoreCase);
        string Setting(string name) => settings[name].FirstOrDefault("");
        if (!int.TryParse(Setting("Interval"), CultureInfo.InvariantCulture, out var interval) || interval is <= 0 or LapsOnly)
        {
            throw new InvalidDataException(
                $"{path}: Interval is {Cell.Quoted(Setting("Interval"))}, so it holds neither beats nor heart rates. Record in R-R mode.");
        }

        var rows = Section(path, "HRData").Select(line => new TableRow(line.Number, DelimitedTable.Split(line.Text, Separators.Spaces)!));
        var column = new Column(0, interval == EveryBeat ? "RR" : "HR", rows.Take(Table.SampleRows));
        if (column.Sample.Length == 0)
            throw new InvalidDataException($"{path}: the file is truncated: it has no values under [HRData]. Copy or export it again.");

        var dated = DateTimeOffset.TryParseExact(
            $"{Setting("Date")} {Setting("StartTime")}", "yyyyMMdd H:m:s.FFF", null, DateTimeStyles.AssumeUniversal, out var start);
        return new Table(path, "Polar HRM", rows, [column with { Kind = interval == EveryBeat ? Signal.Rr : Signal.HeartRate }])
        {
            Start = dated ? start : null,
            RateHz = interval == EveryBeat ? null : 1.0 / interval,
        };
    }

    private static bool Opens(TextLine line, string section) => line.Text.Trim().Equals($"[{section}]", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<TextLine> Section(string path, string name) =>
        TextFile.Lines(path).SkipWhile(line => !Opens(line, name)).Skip(1)
            .TakeWhile(line => !line.Text.AsSpan().TrimStart().StartsWith('['));
}
