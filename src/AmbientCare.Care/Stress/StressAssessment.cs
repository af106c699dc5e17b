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
}

public sealed record MethodScores(HrvFuzzyScore? HrvFuzzy, PpgChaosScore? PpgChaos);

/// <summary>The wavelet band powers of the heart rate, in bpm², and the fuzzy model's score where it can give one.</summary>
public sealed record HrvFuzzyScore(double? Score, double P1, double P2, double P3);

/// <summary>The spread and the smoothness of the pulse wave's orbit, and the boundary's score where it can give one.</summary>
public sealed record PpgChaosScore(double? Score, double Dr, double Hf);
