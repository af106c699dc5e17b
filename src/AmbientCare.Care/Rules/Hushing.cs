using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Rules;

/// <summary>Which events about a resident the rules pass over while they are away, or while their monitoring is paused.</summary>
internal static class Hushing
{
    public static IReadOnlyList<string> Starts { get; } = [EventTypes.ResidentAway, EventTypes.MonitoringPaused];

    public static IReadOnlyList<string> Ends { get; } = [EventTypes.ResidentBack, EventTypes.MonitoringResumed];

    /// <summary>
    /// A pressed button means that someone is there, whatever the register says. During a pause it is all that they have, so its own
    /// troubles are still told.
    /// </summary>
    public static bool Hushes(this Unwatched unwatched, CloudEvent happened, Home home) => unwatched.Away
        ? happened.Type is not (EventTypes.ResidentCalled or EventTypes.ResidentAway)
        : IsOfASensor(happened) && !IsAPlainButton(home.FindSensor(happened.Subject));

    public static bool IsOfASensor(CloudEvent happened) => happened.Type.StartsWith("sensor.", StringComparison.Ordinal);

    /// <summary>Nobody would see such a wait end during a pause. Whether they are in bed is told again after it.</summary>
    public static bool IsOfTheBed(CloudEvent happened) => happened.Type is EventTypes.ResidentLeftBed or EventTypes.ResidentInBed;

    private static bool IsAPlainButton(Sensor? sensor) => sensor is { Streams: false } && sensor.Signals.Contains(Signal.Call);
}
