using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;

namespace AmbientCare.Care.Stress;

/// <summary>What a <see cref="StressWatch"/> keeps across restarts.</summary>
public sealed record StressState(int Version = 1);

/// <summary>Joins one resident's findings into an assessment every 30 seconds, and those into episodes.</summary>
public sealed class StressWatch(StressSettings settings, StressState? saved)
{
    public StressSettings Settings => settings;

    public StressState State { get; private set; } = saved ?? new();

    public void Take(Finding finding, ICollection<Notice> notices) => State = State with { };

    /// <summary>Teaches this person's model how they felt at <paramref name="moment"/>. Store <see cref="State"/> afterwards.</summary>
    public RatingOutcome Rate(StressRating rating, DateTimeOffset moment) => new(false, $"No model yet for {Settings.Zone}.");

    /// <summary>Forgets every rating; the baseline stays. Store <see cref="State"/> afterwards.</summary>
    public void ResetModel() => State = new();
}
