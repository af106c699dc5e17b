using AmbientCare.Care.Detectors;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Scoring;

namespace AmbientCare.Care.Stress;

/// <summary>What a <see cref="StressWatch"/> keeps across restarts.</summary>
public sealed record StressState
{
    internal const int CurrentVersion = 1;

    public int Version { get; init; } = CurrentVersion;

    public Baseline Baseline { get; init; } = Baseline.Empty;

    public Episode Episode { get; init; } = new();

    /// <summary>Null until someone has rated a moment.</summary>
    public PersonalRules? Personal { get; init; }

    public Posture? Posture { get; init; }

    public DateTimeOffset? LastAssessed { get; init; }
}
