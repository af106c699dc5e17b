using System.Collections.Immutable;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Rhythm;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Residents;

internal enum Presence
{
    Present,
    Away,
    Hospital,
}

/// <summary>The data of <c>resident.away</c> and <c>resident.back</c>.</summary>
internal sealed record PresenceChange(Presence Presence, DateTimeOffset? Until = null, string? By = null);

/// <summary>The data of <c>stress.rated</c>. It has no rating where the personal model was reset.</summary>
internal sealed record RatingTaken(double? Rating, bool Learnt, string Reason, string? By);

internal sealed record ResidentState
{
    public StressState? Stress { get; init; }

    public RhythmState? Rhythm { get; init; }

    public ConditionState? Condition { get; init; }

    public MobilityState? Mobility { get; init; }

    public PresenceChange Presence { get; init; } = new(Residents.Presence.Present);

    public string? Room { get; init; }

    public StressAssessment? LatestStress { get; init; }

    public DateTimeOffset? LatestStressAt { get; init; }

    public bool Stressed { get; init; }

    /// <summary>The episode was found in a backlog, so nothing has yet been done about it.</summary>
    public bool StressedOnlyInHistory { get; init; }

    public ImmutableList<string> UnusableSensors { get; init; } = [];

    public ImmutableList<Alert> Alerts { get; init; } = [];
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
    public static ResidentView Of(ResidentState state, string room, DateTimeOffset now) => new(
        now,
        state.Presence.Presence,
        room,
        state.LatestStress,
        state.LatestStressAt,
        state.Condition?.Latest,
        state.Condition?.LatestAt,
        state.Mobility switch { { Down: true } => "fallen", { Posture: { } posture } => Wire.NameOf(posture), _ => null },
        state.Mobility?.InBed,
        state.Alerts);
}
