using System.Globalization;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Reports.Pages;
using AmbientCare.Reports.Plots;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Reports.Scenarios;

/// <summary>How every part of a simulation report writes times and colours priorities.</summary>
internal static class Wording
{
    private const int MostTicks = 12;
    private static readonly int[] RoundMinutes = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080, 43_920];

    public static string Span(TimeSpan span) =>
        Moments.Format(TimeSpan.FromSeconds(Math.Round(span.TotalSeconds, span.TotalSeconds < 10 ? 1 : 0)));

    public static string ClockAt(this Scenario scenario, TimeSpan at) =>
        scenario.Local(at, scenario.Duration.TotalDays > 1 ? "d MMM HH:mm:ss" : "HH:mm:ss");

    /// <summary>Seconds from the start, marked at round times of the home's clock.</summary>
    public static Axis Clock(this Scenario scenario)
    {
        var step = scenario.Duration.TotalMinutes < 3
            ? 15
            : 60 * RoundMinutes.First(minutes => scenario.Duration.TotalMinutes / minutes <= MostTicks);
        var format = step < 60 ? "HH:mm:ss" : step >= TimeSpan.SecondsPerDay ? "d MMM" : scenario.Duration.TotalDays > 1
            ? "ddd HH:mm"
            : "HH:mm";
        var sinceMidnight = TimeZoneInfo.ConvertTime(scenario.Start, scenario.Home.Zone).TimeOfDay.TotalSeconds;
        var ticks = Enumerable.Range(0, MostTicks + 1)
            .Select(count => ((Math.Ceiling(sinceMidnight / step) + count) * step) - sinceMidnight)
            .Where(seconds => seconds <= scenario.Duration.TotalSeconds);
        return new Axis("", 0,
            scenario.Duration.TotalSeconds)
        { Ticks = [.. ticks.Select(at => (at, scenario.Local(TimeSpan.FromSeconds(at), format)))] };
    }

    public static Tone ToneOf(Priority priority) =>
        priority switch { Priority.High => Tone.Red, Priority.Medium => Tone.Amber, Priority.Low => Tone.Blue, _ => Tone.Grey };

    private static string Local(this Scenario scenario, TimeSpan at, string format) =>
        TimeZoneInfo.ConvertTime(scenario.Start + at, scenario.Home.Zone).ToString(format, CultureInfo.InvariantCulture);
}
