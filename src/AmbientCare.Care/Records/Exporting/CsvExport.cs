using System.Globalization;
using System.Text;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Records.Exporting;

/// <summary>All that the log holds of one resident, as RFC 4180 CSV: a row for each value charted, and one for each other event.</summary>
public static class CsvExport
{
    /// <summary>A spreadsheet runs a cell that starts with one of these, in either width.</summary>
    private const string FormulaStarts = "=+-@＝＋－＠";

    public static void Write(Home home, string resident, IEnumerable<LogEntry> entries, Stream output)
    {
        // Without the byte order mark, Excel misreads every accented name.
        using var csv = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        var who = $"{Text(resident)},{Text(home.FindResident(resident)?.Name)}";
        string Local(DateTimeOffset time) => $"{TimeZoneInfo.ConvertTime(time, home.Zone):yyyy-MM-ddTHH:mm:ss.fffzzz}";
        void Row(DateTimeOffset time, string what, string value, string? unit, string? by, string? details) =>
            csv.Write($"{Local(time)},{who},{what},{value},{unit},{Text(by)},{Text(details)}\r\n");

        csv.Write("time,resident,name,what,value,unit,by,details\r\n");
        foreach (var (happened, values) in Charted.In(entries))
        {
            foreach (var one in values)
                Row(one.Time, one.Measure, one.Word ?? one.Value.ToString(CultureInfo.InvariantCulture), one.Unit, one.By, one.Remark);
            if (values.Count == 0)
                Row(happened.Time, happened.Type, "", null, ByOf(happened), happened.Data.GetRawText());
        }
    }

    private static string? ByOf(CloudEvent happened) =>
        happened.Data.ValueKind == JsonValueKind.Object && happened.Data.TryGetProperty("by", out var by) ? $"{by}" : null;

    private static string Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return "";
        var couldRun = char.IsControl(text[0]) || (text.TrimStart() is [var first, ..] && FormulaStarts.Contains(first));
        return $"\"{(couldRun ? "'" : "")}{text.Replace("\"", "\"\"")}\"";
    }
}
