using System.Collections.Immutable;
using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Qrst;
using AmbientCare.Care.Rhythm;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

internal sealed record ResidentState
{
    public StressState? Stress { get; init; }

    /// <summary>By feature, the baseline against which their stress is described.</summary>
    public ImmutableSortedDictionary<string, RestingValue>? RestingViews { get; init; }

    public ComfortState? Comfort { get; init; }

    public RhythmState? Rhythm { get; init; }

    public BaroreflexState? Baroreflex { get; init; }

    public GettingUp? GettingUp { get; init; }

    public QrstState? Qrst { get; init; }

    public ConditionState? Condition { get; init; }

    public MobilityState? Mobility { get; init; }

    public PresenceChange Presence { get; init; } = new(Residents.Presence.Present);

    /// <summary>Null unless their monitoring is paused.</summary>
    public Pause? Pause { get; init; }

    /// <summary>The streams without consent that the stress baseline is known to hold nothing of.</summary>
    public IReadOnlyList<Signal>? StreamsForgotten { get; init; }

    public string? Room { get; init; }

    public StressAssessment? LatestStress { get; init; }

    public DateTimeOffset? LatestStressAt { get; init; }

    public bool Stressed { get; init; }

    /// <summary>The episode was found in a backlog, so nothing has yet been done about it.</summary>
    public bool StressedOnlyInHistory { get; init; }

    public ImmutableList<string> UnusableSensors { get; init; } = [];

    public ImmutableList<Alert> Alerts { get; init; } = [];

    /// <summary>They have left the home file.</summary>
    public bool Left { get; init; }

    public ResidentState AfterLeaving() => this with { Alerts = [], Left = true };
}

/// <summary>The retained payload of <c>residents/{id}/state</c>.</summary>
internal sealed record ResidentView(
    DateTimeOffset Time,
    Presence Presence,
    string Room,
    StressAssessment? Stress,
    DateTimeOffset? StressTime,
    ConditionAssessment? Vitals,
    DateTimeOffset? VitalsTime,
    string? Posture,
    bool? InBed,
    IReadOnlyList<Alert> Alerts)
{
    public Pause? Pause { get; init; }

    public IReadOnlyList<Help>? Helps { get; init; }

    public IReadOnlyList<Signal>? NoConsent { get; init; }

    public static ResidentView Of(Resident resident, ResidentState state, string room, DateTimeOffset now) => new(
        now,
        state.Presence.Presence,
        room,
        state.LatestStress,
        state.LatestStressAt,
        state.Condition?.Latest,
        state.Condition?.LatestAt,
        state.Mobility switch { { Down: true } => "fallen", { Posture: { } posture } => Wire.NameOf(posture), _ => null },
        state.Mobility?.InBed,
        state.Alerts)
    {
        Pause = state.Pause,
        NoConsent = resident.NoConsent.Count > 0 ? resident.NoConsent : null,
    };
}
