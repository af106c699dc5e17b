namespace AmbientCare.Care.Stress;

/// <summary>How one resident's stress is watched.</summary>
public sealed record StressSettings
{
    /// <summary>How much still, clean signal is needed before there is a baseline to score against.</summary>
    public TimeSpan LearningTime { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>A paced heart says nothing about its owner's nerves, so no score is given.</summary>
    public bool Pacemaker { get; init; }

    /// <summary>The home's time zone: the baseline follows the local time of day.</summary>
    public TimeZoneInfo Zone { get; init; } = TimeZoneInfo.Utc;

    public StressModel Model { get; init; } = StressModel.Default;
}
