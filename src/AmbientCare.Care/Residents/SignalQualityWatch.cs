using System.Collections.Immutable;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Residents;

/// <summary>The data of <c>sensor.unusable</c>.</summary>
internal sealed record Unusable(string Reason);

/// <summary>
/// Notices a sensor that goes on sending while nothing can be made of it: a loose strap, or a detector that keeps failing.
/// </summary>
internal sealed class SignalQualityWatch(string resident, ImmutableList<string> unusable)
{
    private const int FailuresThatMatter = 3;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly Dictionary<string, DateTimeOffset> poorSince = [];
    private readonly Dictionary<string, (int Count, DateTimeOffset Last)> failures = [];

    public ImmutableList<string> Unusable { get; private set; } = unusable;

    public void Take(Finding finding, string room, Step step)
    {
        var sensor = finding.Sensor;
        if (finding is HeartWindow { RoughHeartRateLast60s: null } poor)
            poorSince.TryAdd(sensor, poor.Time);
        else if (finding is HeartWindow)
            poorSince.Remove(sensor);

        if (poorSince.TryGetValue(sensor, out var since))
        {
            if (finding is HeartWindow window && window.Time - since >= Patience && !step.IsBacklog(window.Time))
                Report(sensor, window.Reason ?? "no heartbeat can be found", room, step);
        }
        else if (Unusable.Contains(sensor) && step.Now - failures.GetValueOrDefault(sensor).Last > Patience
            && finding is HeartWindow or MovementWindow)
        {
            Unusable = Unusable.Remove(sensor);
            step.Emit(EventTypes.SensorUsable, new About(sensor, resident, room), NoData.Value);
        }
    }

    public void Take(DetectorFailed failed, string room, Step step)
    {
        var (count, last) = failures.GetValueOrDefault(failed.Sensor);
        count = step.Now - last > Patience ? 1 : count + 1;
        failures[failed.Sensor] = (count, step.Now);
        if (count >= FailuresThatMatter)
            Report(failed.Sensor, $"its {failed.Detector} detector keeps failing; see the platform's log", room, step);
    }

    private void Report(string sensor, string reason, string room, Step step)
    {
        if (Unusable.Contains(sensor))
            return;
        Unusable = Unusable.Add(sensor);
        step.Emit(EventTypes.SensorUnusable, new About(sensor, resident, room), new Unusable(reason));
    }
}
