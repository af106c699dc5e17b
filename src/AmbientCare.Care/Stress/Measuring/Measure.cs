namespace AmbientCare.Care.Stress.Measuring;

/// <summary>What a stress score is made from. Those that vary by ratios are held as natural logarithms.</summary>
public enum Measure
{
    HeartRate,
    Rmssd,
    P1,
    P2,
    P3,
    Dr,
    Hf,
    PulseHeight,
    SkinTrend,
    SkinResponses,
    EegAlpha,
}

/// <summary>What is known of a measure before any fitting.</summary>
/// <param name="Variation">How far it wanders in someone at rest: the unit in which its changes are counted.</param>
/// <param name="Direction">1 if stress usually raises it, and -1 if it usually lowers it.</param>
/// <param name="Limit">The most variations that one change can count for, so that no lesser measure raises an episode alone.</param>
public sealed record MeasureTraits(string Words, double Variation, int Direction, double Limit = 3)
{
    private static readonly MeasureTraits[] Table =
    [
        new("heart rate", 0.05, 1, Limit: 8) { FollowsTheClock = true, LyingShift = -0.1 },
        new("beat-to-beat variability", 0.3, -1) { FollowsTheClock = true, LyingShift = 0.25 },
        new("slow heart rhythm", 1, -1),
        new("sympathetic activity", 0.8, -1),
        new("vagal activity", 0.8, -1) { LyingShift = 0.3 },
        new("spread of the pulse wave", 0.25, 1),
        new("smoothness of the pulse wave", 0.1, -1),
        new("pulse height", 0.35, -1) { DependsOnFit = true },
        new("rise in skin conductance", 0.6, 1),
        new("sweat response", 1.2, 1),
        new("EEG alpha rhythm", 0.12, -1),
    ];

    public static IReadOnlyList<Measure> All { get; } = Enum.GetValues<Measure>();

    /// <summary>It has a daily rhythm that is worth learning.</summary>
    internal bool FollowsTheClock { get; private init; }

    /// <summary>Its level changes whenever the sensor is put on again.</summary>
    internal bool DependsOnFit { get; private init; }

    /// <summary>Lying less sitting, until the person's own difference has been seen.</summary>
    internal double LyingShift { get; private init; }

    public static MeasureTraits Of(Measure measure) => Table[(int)measure];
}
