using System.Collections.Immutable;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>A set of observations taken together at <paramref name="Measured"/>, which is assessed at <paramref name="Due"/>.</summary>
internal sealed record Round(DateTimeOffset Measured, DateTimeOffset Due);

internal sealed record ConditionState
{
    private static readonly TimeSpan WarmLasts = TimeSpan.FromMinutes(10);

    public ImmutableSortedDictionary<Signal, Observation> Known { get; init; } = ImmutableSortedDictionary<Signal, Observation>.Empty;

    public ImmutableSortedDictionary<Signal, UsualValue> Usual { get; init; } = ImmutableSortedDictionary<Signal, UsualValue>.Empty;

    /// <summary>Observations that are in <see cref="Known"/> but not yet assessed.</summary>
    public Round? Round { get; init; }

    public ConditionAssessment? Latest { get; init; }

    public DateTimeOffset? LatestAt { get; init; }

    public Episode? Episode { get; init; }

    /// <summary>When their temperature was last high enough to raise the pulse, to within a minute.</summary>
    public DateTimeOffset? LastWarm { get; init; }

    public bool IsFeverish(DateTimeOffset time) => time - LastWarm < WarmLasts || Latest?.Indications.Contains(Indications.Fever) == true;

    /// <summary>
    /// Forgets these signs, and assesses the rest anew. An episode that they were part of is forgotten too, so its alert waits for staff.
    /// </summary>
    public ConditionState Without(IReadOnlyList<Signal> signs) => !Usual.Keys.Any(signs.Contains) ? this : new()
    {
        Known = Known.RemoveRange(signs),
        Usual = Usual.RemoveRange(signs),
        Round = Round ?? (LatestAt is { } assessed ? new Round(assessed, assessed) : null),
        Episode = Episode?.Told.Signs.Keys.Any(signs.Contains) == true ? null : Episode,
    };
}
