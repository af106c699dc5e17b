using System.Collections.Immutable;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Residents;

/// <summary>The data of <c>sensor.unusable</c>.</summary>
internal sealed record Unusable(string Reason);

/// <summary>
/// Notices a sensor that goes on sending while nothing can be made of it: a loose strap, or a detector that keeps failing.
/// </summary>
internal sealed class SignalQualityWatch(string resident, ImmutableList<string> unusable) : IWatch
{
    private const int FailuresThatMatter = 3;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly Dictionary<string, DateTimeOffset> poorSince = [];
    private readonly Dictionary<string, (int Count, DateTimeOffset Last)> failures = [];

    public void Take(Finding finding, Turn turn)
    {
        var (sensor, step) = (finding.Sensor, turn.Step);
        if (finding is HeartWindow { RoughHeartRateLast60s: null } poor)
            poorSince.TryAdd(sensor, poor.Time);
        else if (finding is HeartWindow)
            poorSince.Remove(sensor);

        if (poorSince.TryGetValue(sensor, out var since))
        {
            if (finding is HeartWindow window && window.Time - since >= Patience && !step.IsBacklog(window.Time))
                Report(sensor, window.Reason ?? "no heartbeat can be found", turn);
        }
        else if (unusable.Contains(sensor) && step.Now - failures.GetValueOrDefault(sensor).Last > Patience
            && finding is HeartWindow or MovementWindow)
        {
            Acquit(sensor, turn);
        }
    }

    public void Take(DetectorFailed failed, Turn turn)
    {
        var (count, last) = failures.GetValueOrDefault(failed.Sensor);
        count = turn.Now - last > Patience ? 1 : count + 1;
        failures[failed.Sensor] = (count, turn.Now);
        if (count >= FailuresThatMatter)
            Report(failed.Sensor, $"its {failed.Detector} detector keeps failing; see the platform's log", turn);
    }

    /// <summary>A strap that was off for a bath has not been poor all that while.</summary>
    public void Interrupt(Turn turn) => poorSince.Clear();

    public ResidentState SaveTo(ResidentState state) => state with { UnusableSensors = unusable };

    /// <summary>Any other sensor has left the home file, or lost its consent, and will never be seen to mend.</summary>
    public void ForgetAllBut(IEnumerable<Sensor> streaming, Turn turn)
    {
        foreach (var sensor in unusable.Except(streaming.Select(one => one.Id)))
            Acquit(sensor, turn);
    }

    private void Acquit(string sensor, Turn turn)
    {
        unusable = unusable.Remove(sensor);
        turn.Step.Emit(EventTypes.SensorUsable, new About(sensor, resident, turn.Room), NoData.Value);
    }

    private void Report(string sensor, string reason, Turn turn)
    {
        if (unusable.Contains(sensor))
            return;
        unusable = unusable.Add(sensor);
        turn.Step.Emit(EventTypes.SensorUnusable, new About(sensor, resident, turn.Room), new Unusable(reason));
    }
}
