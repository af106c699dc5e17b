namespace AmbientCare.Care.Detectors.Motion;

/// <summary>The thresholds that were chosen on recordings. The tests repeat the choice with each person left out in turn.</summary>
internal sealed record MotionThresholds
{
    /// <summary>The jolt, plus an allowance for the drop before it, that makes going from upright to flat a fall.</summary>
    public double CollapseG { get; init; } = 1.3;

    /// <summary>The jolt that makes any turn to a slumped or lying position a fall.</summary>
    public double HardJoltG { get; init; } = 2;

    /// <summary>How far the trunk must come up from where it lay.</summary>
    public double SitUpDegrees { get; init; } = 20;

    /// <summary>How far the trunk must come forward from a backrest.</summary>
    public double LeanDegrees { get; init; } = 25;

    public double RhythmicVigourG { get; init; } = 0.04;

    public double RhythmicRegularity { get; init; } = 0.25;
}
