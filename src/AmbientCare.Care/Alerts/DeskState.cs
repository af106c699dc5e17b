using AmbientCare.Care.Log.Tables;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

internal sealed record DeskState
{
    /// <summary>By the alert's id.</summary>
    public Table<Alert> Open { get; init; } = Table<Alert>.Empty;

    public Table<SilentSensor> Silent { get; init; } = Table<SilentSensor>.Empty;

    /// <summary>The alerts that the ward's stands in for, by sensor.</summary>
    public Table<AttentionNeeded> Covered { get; init; } = Table<AttentionNeeded>.Empty;

    public DateTimeOffset? WardSilentSince { get; init; }

    /// <summary>When the few sensors that have not come back with the rest get alerts of their own.</summary>
    public DateTimeOffset? SplitAt { get; init; }
}
