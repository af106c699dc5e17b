using AmbientCare.Care.Log.Tables;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Rules;

/// <summary>An event that a rule holds on to, and when it will act on it. Without a time it is held until something else happens.</summary>
internal sealed record Held(CloudEvent Event, DateTimeOffset? Due);

internal sealed record Cooldown(DateTimeOffset Until);

/// <summary>A resident is away, or else at home with their monitoring paused.</summary>
internal sealed record Unwatched(bool Away);

/// <summary>By subject: the events that it is waiting on, those that it has yet to undo, and when each cooldown ends.</summary>
internal sealed record RuleState
{
    public Table<Held> Waiting { get; init; } = Table<Held>.Empty;

    public Table<Held> InForce { get; init; } = Table<Held>.Empty;

    public Table<Cooldown> Cooling { get; init; } = Table<Cooldown>.Empty;

    public Table<Turns> Turns { get; init; } = Table<Turns>.Empty;

    public Table<Unwatched> Unwatched { get; init; } = Table<Unwatched>.Empty;

    /// <summary>It has left the home file and missed what happened since, so it returns as new.</summary>
    public bool Left { get; init; }
}
