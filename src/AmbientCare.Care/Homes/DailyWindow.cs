using System.Globalization;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Homes;

/// <summary>The same hours of every day by the wall clock: from <paramref name="From"/> up to, but not at, <paramref name="To"/>.</summary>
public sealed record DailyWindow(TimeOnly From, TimeOnly To)
{
    public bool Contains(DateTimeOffset time, TimeZoneInfo zone) =>
        TimeOnly.FromDateTime(TimeZoneInfo.ConvertTime(time, zone).DateTime).IsBetween(From, To);

    /// <summary>When <see cref="Contains"/> next changes. It walks by minutes, so that a change of clocks needs no special case.</summary>
    public DateTimeOffset NextEdge(DateTimeOffset after, TimeZoneInfo zone)
    {
        var inside = Contains(after, zone);
        var time = after.AddTicks(-(after.UtcTicks % TimeSpan.TicksPerMinute));
        while (Contains(time, zone) == inside)
            time = time.AddMinutes(1);
        return time;
    }

    public override string ToString() => $"{From:HH:mm}-{To:HH:mm}";

    internal static DailyWindow? Read(YamlValue value) => value.Read(
        text => text.Split(['-', '–'], StringSplitOptions.TrimEntries) is [var from, var to]
            && ParseTime(from) is { } start && ParseTime(to) is { } end && start != end ? new DailyWindow(start, end) : null,
        _ => "is not a part of the day. Write two different times on the 24-hour clock, as in \"22:00-07:00\".");

    private static TimeOnly? ParseTime(string text) => text == "24:00" ? TimeOnly.MinValue
        : TimeOnly.TryParseExact(text, "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? time : null;
}
