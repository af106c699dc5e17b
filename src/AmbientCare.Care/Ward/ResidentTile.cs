using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Ward;

/// <summary>How a resident is now. <paramref name="Room"/> is where they were last seen.</summary>
public sealed record ResidentTile(string Id, string Name, string Room, Presence Presence)
{
    /// <summary>When they are expected back.</summary>
    public DateTimeOffset? AwayUntil { get; init; }

    public Pause? Pause { get; init; }

    public StressAssessment? Stress { get; init; }

    public DateTimeOffset? StressTime { get; init; }

    /// <summary>An episode of stress is under way.</summary>
    public bool Stressed { get; init; }

    public Vitals? Vitals { get; init; }

    public bool IrregularRhythm { get; init; }

    /// <summary>Lying, sitting, walking or fallen.</summary>
    public string? Posture { get; init; }

    public bool? InBed { get; init; }

    /// <summary>When any of their sensors was last heard.</summary>
    public DateTimeOffset? Heard { get; init; }

    /// <summary>Their sensors that should be reporting and give nothing usable.</summary>
    public IReadOnlyList<string> StaleSensors { get; init; } = [];

    public int OpenAlerts { get; init; }

    /// <summary>That of their most urgent open alert.</summary>
    public Priority? Priority { get; init; }

    /// <summary>By id; or with <paramref name="attentionFirst"/>, the fallen, then by alerts, by condition and by stress.</summary>
    public static Listing<ResidentTile> List(Glance glance, Paging paging, bool attentionFirst) => paging.Of(
        glance.Home.Residents.Where(resident => paging.Finds(resident.Name, resident.Id, resident.Room)),
        resident => (attentionFirst ? Rank(glance.StateOf(resident)) : 0, resident.Id),
        resident => Of(glance, resident));

    internal static ResidentTile Of(Glance glance, Resident resident)
    {
        var state = glance.StateOf(resident);
        var view = ResidentView.Of(resident, state, glance.Home.WhereIs(resident, state.Room), glance.Now);
        var sensors = glance.Home.SensorsOf(resident).Select(sensor => SensorCard.Of(glance, sensor)).ToList();
        return new(resident.Id, resident.Name, view.Room, view.Presence)
        {
            AwayUntil = state.Presence.Until,
            Pause = view.Pause,
            Stress = view.Stress,
            StressTime = view.StressTime,
            Stressed = state.Stressed,
            Vitals = view is { Vitals: { Signs.Count: > 0 } assessed, VitalsTime: { } time } ? Vitals.Of(assessed, time) : null,
            IrregularRhythm = state.Rhythm?.IrregularSince is not null,
            Posture = view.Posture,
            InBed = view.InBed,
            Heard = sensors.Max(sensor => sensor.Heard),
            StaleSensors = [.. sensors.Where(sensor => sensor.IsStale).Select(sensor => sensor.Id)],
            OpenAlerts = state.Alerts.Count,
            Priority = TopPriority(state),
        };
    }

    /// <summary>It reads the resident's own state and nothing else, since it is asked of everyone at each look.</summary>
    internal static long Rank(ResidentState state)
    {
        if (state.Presence.Presence != Presence.Present && state.Alerts.IsEmpty)
            return 1000;
        var byAlert = state.Mobility?.Down == true ? 0 : 1 + (int)Contracts.Alerts.Priority.High - ((int?)TopPriority(state) ?? -1);
        var byCondition = Urgency.Emergency - (state.Condition?.Latest?.Urgency ?? Urgency.Routine);
        return (100 * byAlert) + (10 * byCondition) + (state.Stressed ? 0 : 1);
    }

    private static Priority? TopPriority(ResidentState state) => state.Alerts.IsEmpty ? null : state.Alerts.Max(alert => alert.Priority);
}

/// <summary>
/// NEWS2 over the signs that are known. <paramref name="Urgency"/> is routine, assess, review, urgent or emergency, and
/// <paramref name="Missing"/> the signs without which the score may be too low.
/// </summary>
public sealed record Vitals(
    int Score, string Urgency, string Summary, DateTimeOffset Time, IReadOnlyList<VitalSign> Signs, IReadOnlyList<Signal> Missing)
{
    internal static Vitals Of(ConditionAssessment assessed, DateTimeOffset time) => new(
        assessed.Score,
        Wire.NameOf(assessed.Urgency),
        assessed.Summary,
        time,
        [.. assessed.Signs.Select(sign => new VitalSign(sign.Key, sign.Value.Value, sign.Value.Points, sign.Value.Time))],
        assessed.Missing);
}

/// <summary>For oxygen 1 is yes; for consciousness 0 to 4 stand for A, C, V, P and U.</summary>
public sealed record VitalSign(Signal Sign, double Value, int Points, DateTimeOffset Time);
