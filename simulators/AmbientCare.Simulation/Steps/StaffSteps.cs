using System.Text.Json;
using AmbientCare.Care.Calming;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

public abstract record StaffStep(TimeSpan At) : HouseholdStep(At)
{
    /// <summary>Who does it.</summary>
    public string? By { get; init; }
}

/// <summary>From now on, staff do each of these things that long after an alert sounds, and the rest never.</summary>
public sealed record SetStaffHabits(TimeSpan At) : StaffStep(At)
{
    public TimeSpan? Acknowledge { get; init; }

    public TimeSpan? Resolve { get; init; }

    public TimeSpan? Approve { get; init; }

    public TimeSpan? Decline { get; init; }

    internal List<(AlertVerb Verb, TimeSpan Delay)> Delays =>
    [
        .. Habit(AlertVerb.Acknowledge, Acknowledge), .. Habit(AlertVerb.Resolve, Resolve),
        .. Habit(AlertVerb.Approve, Approve), .. Habit(AlertVerb.Decline, Decline),
    ];

    private protected override (string, object?)[] Keys =>
    [
        ("staff", Delays.Count == 0 ? "never" : Delays.ConvertAll(habit => (Wire.NameOf(habit.Verb), (object?)habit.Delay))),
        ("by", By),
    ];

    private static (AlertVerb, TimeSpan)[] Habit(AlertVerb verb, TimeSpan? delay) => delay is { } given ? [(verb, given)] : [];
}

public enum AlertVerb
{
    Acknowledge,
    Resolve,
    Shelve,
    Approve,
    Decline,
}

/// <summary>Acts on each open alert of a subject, or only on those of one <see cref="Cause"/>.</summary>
public sealed record AnswerAlert(TimeSpan At, AlertVerb Verb, string Subject) : StaffStep(At)
{
    public string? Cause { get; init; }

    /// <summary>How long to shelve it.</summary>
    public TimeSpan? For { get; init; }

    public string? Note { get; init; }

    private protected override (string, object?)[] Keys =>
        [("staff", Verb), ("subject", Subject), ("cause", Cause), ("for", For), ("note", Note), ("by", By)];
}

public enum Whereabouts
{
    Away,
    Hospital,
    Back,
}

public sealed record MarkPresence(TimeSpan At, string Resident, Whereabouts Whereabouts, TimeSpan? For = null) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("becomes", Whereabouts), ("for", For), ("by", By)];
}

/// <summary>Records a dose that was given by hand, now or some time <paramref name="Ago"/>.</summary>
public sealed record RecordDose(TimeSpan At, string Resident, string Item, TimeSpan? Ago = null) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("dose", Item), ("ago", Ago), ("by", By)];
}

/// <summary>Enters a set of vital signs, keyed by their signals' names.</summary>
public sealed record EnterObservations(TimeSpan At, string Resident, JsonElement Signs, TimeSpan? Ago = null) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("observations", Signs), ("ago", Ago), ("by", By)];
}

public sealed record PauseMonitoring(TimeSpan At, string Resident, TimeSpan For, string Reason) : StaffStep(At)
{
    private protected override (string, object?)[] Keys =>
        [("resident", Resident), ("monitoring", "paused"), ("for", For), ("reason", Reason), ("by", By)];
}

public sealed record ResumeMonitoring(TimeSpan At, string Resident) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("monitoring", "resumed"), ("by", By)];
}

/// <summary>Does something calming and records it, or records what was done some time <paramref name="Ago"/>.</summary>
public sealed record GiveComfort(TimeSpan At, string Resident, Comfort Comfort, TimeSpan? Ago = null) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("comfort", Comfort), ("ago", Ago), ("by", By)];
}

public sealed record RateStress(TimeSpan At, string Resident, Payload Rating) : StaffStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("rating", Rating)];
}
