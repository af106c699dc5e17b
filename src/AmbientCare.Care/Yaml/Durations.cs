using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientCare.Care.Yaml;

/// <summary>Lengths of time as people write them: <c>90s</c>, <c>15m</c>, <c>1h30m</c>.</summary>
public static partial class Durations
{
    public const string Hint = "Write a number and a unit (ms, s, m, h or d), as in 90s or 1h30m, up to 3650d.";
    private const double LongestSeconds = 3650 * 86400.0;

    public static TimeSpan? Parse(string text)
    {
        var match = Pattern().Match(text);
        if (!match.Success)
            return text == "0" ? TimeSpan.Zero : null;
        var seconds = match.Groups["count"].Captures.Zip(
            match.Groups["unit"].Captures,
            (count, unit) => double.Parse(count.Value, CultureInfo.InvariantCulture) * SecondsIn(unit.Value)).Sum();
        return seconds <= LongestSeconds ? TimeSpan.FromMilliseconds((long)Math.Round(seconds * 1000)) : null;
    }

    /// <summary>The inverse of <see cref="Parse"/>, to the millisecond.</summary>
    public static string Format(TimeSpan span)
    {
        (long Count, string Unit)[] parts =
            [((long)span.TotalHours, "h"), (span.Minutes, "m"), (span.Seconds, "s"), (span.Milliseconds, "ms")];
        var text = string.Concat(parts.Where(part => part.Count != 0).Select(part => $"{part.Count}{part.Unit}"));
        return text.Length > 0 ? text : "0s";
    }

    private static double SecondsIn(string unit) => unit switch { "ms" => 0.001, "s" => 1, "m" or "min" => 60, "h" => 3600, _ => 86400 };

    [GeneratedRegex(@"^(?:(?<count>[0-9]{1,12}(?:\.[0-9]{1,9})?) ?(?<unit>ms|min|s|m|h|d) ?){1,5}\z")]
    private static partial Regex Pattern();
}
