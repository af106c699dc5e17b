using System.Text.Json.Serialization;

namespace AmbientCare.Care.Stress;

public enum StressLevel
{
    Low,
    Medium,
    High,
}

/// <summary>The data of <c>stress.assessed</c>, <c>stress.high</c> and <c>stress.eased</c>.</summary>
public sealed record StressAssessment
{
    public const double MediumScore = 50;
    public const double HighScore = 70;

    /// <summary>From 0 to 100; null, and published as null, when there is no honest score.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Score { get; init; }

    public StressLevel? Level { get; init; }

    /// <summary>One sentence: why there is no score, why an episode ended, or else the strongest of <see cref="Reasons"/>.</summary>
    public required string Reason { get; init; }

    /// <summary>What moved against the baseline and which rules fired, in plain words, strongest first.</summary>
    public IReadOnlyList<string> Reasons { get; init; } = [];

    /// <summary>The two published methods on their own, where their signals are present.</summary>
    public MethodScores? Methods { get; init; }

    /// <summary>Medium is where stress is more likely than not, and high where it is over twice as likely.</summary>
    public static StressLevel LevelOf(double score) => score switch
    {
        < MediumScore => StressLevel.Low,
        < HighScore => StressLevel.Medium,
        _ => StressLevel.High,
    };
}

public sealed record MethodScores(HrvFuzzyScore? HrvFuzzy, PpgChaosScore? PpgChaos);

/// <summary>The wavelet band powers of the heart rate, and the fuzzy model's score where it can give one.</summary>
public sealed record HrvFuzzyScore(double? Score, double P1, double P2, double P3)
{
    public AutonomicChange? Change { get; init; }
}

/// <summary>How far heart rate, p2 and p3 are from the baseline, each counted in its usual variation.</summary>
public sealed record AutonomicChange(double HeartRate, double Sympathetic, double Vagal);

/// <summary>The spread and the smoothness of the pulse wave's orbit, and the boundary's score where it can give one.</summary>
public sealed record PpgChaosScore(double? Score, double Dr, double Hf);
