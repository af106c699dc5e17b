using AmbientCare.Care.Yaml;

namespace AmbientCare.Simulation.Running;

public static class Moments
{
    /// <summary>A time from the start of a run, in a form that a scenario file accepts: <c>20m4.5s</c>.</summary>
    public static string Format(TimeSpan at)
    {
        var minutes = TimeSpan.FromMinutes((long)at.TotalMinutes);
        var seconds = Math.Floor((at - minutes).TotalMilliseconds) / 1000;
        return minutes == TimeSpan.Zero ? $"{seconds}s" : Durations.Format(minutes) + (seconds > 0 ? $"{seconds}s" : "");
    }
}
