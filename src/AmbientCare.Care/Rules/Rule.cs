using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Rules;

/// <summary>What to do <paramref name="When"/> one of some events happens. It is kept apart for each subject.</summary>
public sealed record Rule(string Name, IReadOnlyList<string> When)
{
    /// <summary>It comes with the platform, and no home file can change it.</summary>
    public bool IsSafety { get; init; }

    internal RuleCondition Condition { get; init; } = _ => true;

    /// <summary>How long after the event it waits, unless one of <see cref="Until"/> comes first.</summary>
    internal TimeSpan For { get; init; }

    internal IReadOnlyList<string> Until { get; init; } = [];

    internal TimeSpan Cooldown { get; init; }

    internal IReadOnlyList<AlertAction> Alerts { get; init; } = [];

    internal IReadOnlyList<DeviceAction> Devices { get; init; } = [];

    /// <summary>Calming actions, of which it takes the one that has worked best for the resident. Null stands for doing nothing.</summary>
    internal IReadOnlyList<DeviceAction?> BestOf { get; init; } = [];

    public IReadOnlyList<string> UndoOn { get; init; } = [];

    public TimeSpan? UndoAfter { get; init; }

    /// <summary>The causes that it gives its alerts in place of the event's type.</summary>
    public IEnumerable<string> OwnCauses => Alerts.Select(alert => alert.Cause).OfType<string>();

    internal bool IsUndoable => UndoOn.Count > 0 || UndoAfter is not null;
}

/// <summary>Calls staff. Without a <paramref name="Cause"/>, the event's type is the cause.</summary>
internal sealed record AlertAction(Priority Priority, string? Cause, MessageTemplate Message);

/// <summary>Asks for something of one <see cref="Device"/>, or of that kind of device in or to the event's room.</summary>
internal sealed record DeviceAction(DeviceKind Kind, string Action, ImmutableSortedDictionary<string, JsonElement> Args, Priority Priority)
{
    public string? Device { get; init; }

    public string? Room { get; init; }

    /// <summary>Leaves alone a light that is already at least this bright.</summary>
    public bool UnlessBrighter { get; init; }
}

/// <summary>The data of <c>rule.fired</c>. <paramref name="Event"/> is the id of what set it off.</summary>
internal sealed record RuleFired(string Rule, string Event, bool Undoable, IReadOnlyList<DeviceAction> Actions);

/// <summary>
/// The data of <c>rule.undone</c>. <paramref name="Event"/> is what ended it; where time ran out, what began it; and absent where the
/// rule or its subject has left the home file.
/// </summary>
internal sealed record RuleUndone(string Rule, string? Event);
