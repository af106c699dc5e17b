using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientCare.Recordings.Tables;

/// <summary>A time written as a clock reading, with or without a date.</summary>
/// <param name="Seconds">Since 1970 where the date is known, and otherwise since the clock last turned over.</param>
/// <param name="TurnSeconds">After how long the clock starts again from zero; 0 where the date is known.</param>
internal readonly partial record struct Stamp(double Seconds, double TurnSeconds)
{
    private const double Hour = 3600;
    private const double Day = 24 * Hour;

    private static readonly string[] DateFormats = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "d.M.yyyy", "d MMM yyyy", "d-MMM-yyyy"];

    /// <summary>A date such as 01/02/2024 could be either of two, and is passed over: the clock alone orders the rows.</summary>
    public static Stamp? Parse(string cell)
    {
        if (cell.Length > 64 || !cell.Contains(':') || Pattern().Match(cell) is not { Success: true } match)
            return null;
        double Part(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

        if (!match.Groups["third"].Success && !match.Groups["date"].Success)
            return new Stamp((Part("first") * 60) + Part("second") + Part("fraction"), Hour);
        var half = match.Groups["half"].Value;
        var hours = half == "" ? Part("first") : (Part("first") % 12) + (half is "p" or "P" ? 12 : 0);
        var clock = (hours * Hour) + (Part("second") * 60) + Part("third") + Part("fraction");
        var zone = (match.Groups["sign"].Value == "-" ? -1 : 1) * ((Part("zoneHours") * Hour) + (Part("zoneMinutes") * 60));
        var date = match.Groups["date"].Value;
        return DateOnly.TryParseExact(date, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? new Stamp(((day.DayNumber - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber) * Day) + clock - zone, 0)
            : new Stamp(clock, Day);
    }

    /// <summary>The moment that a cell names: a dated clock reading, or Unix time in s, ms, µs or ns between 2001 and 2096.</summary>
    public static DateTimeOffset? Moment(string cell)
    {
        var seconds = Text.Cell.TryNumber(cell, out var number) ? number * UnixScale(number)
            : Parse(cell) is { TurnSeconds: 0 } stamp ? stamp.Seconds : null;
        return seconds is > -4e9 and < 4e9 ? DateTimeOffset.UnixEpoch.AddMilliseconds(Math.Round(seconds.Value * 1000)) : null;
    }

    /// <summary>Seconds to the unit, if the number is a Unix time.</summary>
    public static double? UnixScale(double number) =>
        TimeColumn.Scales.Where(scale => number * scale is >= 1e9 and < 4e9).Cast<double?>().FirstOrDefault();

    [GeneratedRegex("""
        ^['\[]* ((?<date>[0-9]{1,4}[-/.\ ][0-9A-Za-z]{1,9}[-/.\ ][0-9]{1,4}) ,?[T\ _]+)?
        (?<first>[0-9]{1,4}) : (?<second>[0-9]{1,2}) (:(?<third>[0-9]{1,2}))? (?<fraction>[.,][0-9]+)?
        \s* ((?<half>[AaPp])[Mm])? \s* (Z | UTC | (?<sign>[-+])(?<zoneHours>[0-9]{2}):?(?<zoneMinutes>[0-9]{2})?)?
        (\ [0-9]{2}/[0-9]{2}/[0-9]{4})? ['\]]*$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
