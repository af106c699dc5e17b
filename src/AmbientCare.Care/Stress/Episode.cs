using MathNet.Numerics;

namespace AmbientCare.Care.Stress;

/// <summary>
/// The hysteresis between scores and episodes. An episode opens by a cumulative sum (Page, 1954): a minute of very high scores is
/// enough, while barely high ones must last. It closes after about three minutes of low scores.
/// </summary>
public sealed record Episode
{
    /// <summary>After this long without a score an episode ends, so that the room does not stay dimmed.</summary>
    internal static readonly TimeSpan LongestUnscored = TimeSpan.FromMinutes(10);

    private const double BreakEvenScore = 65;
    private const double BreakEvenPerSurge = 5;
    private const double HighestBreakEven = 80;
    private const double OpeningPressure = 2.5;
    private const double KeptWhileUnscored = 0.7;
    private const double EasingScore = 55;
    private const int EasingMoments = 6;
    private const int ShortestRun = 2;
    private const int PatiencePerSurge = 3;
    private const int MostPatience = 6;

    private static readonly TimeSpan BriefEpisode = TimeSpan.FromMinutes(7);
    private static readonly TimeSpan SurgeHalfLife = TimeSpan.FromHours(6);

    /// <summary>When the open episode began; null if there is none.</summary>
    public DateTimeOffset? Since { get; init; }

    public DateTimeOffset LastScored { get; init; }

    /// <summary>The log-odds by which recent scores have passed the break-even score.</summary>
    public float Pressure { get; init; }

    /// <summary>The number of scores that have added to the pressure.</summary>
    public int Run { get; init; }

    /// <summary>
    /// A fading count of high scores that passed by themselves. Some hearts surge all day, on turning in bed or on standing with no
    /// motion sensor to say so; surges make an episode slower to open, by up to three minutes.
    /// </summary>
    public float Surges { get; init; }

    /// <summary>Eased moments in the open episode, less two for each relapse.</summary>
    public int Easing { get; init; }

    internal bool IsOpen => Since is not null;

    private double Patience => Math.Min(Math.Round(PatiencePerSurge * Surges), MostPatience);

    /// <param name="knownStill">
    /// Whether a motion sensor rules out exertion. Without one any episode may have been a walk, so each counts as a surge,
    /// and surges raise the break-even score too.
    /// </param>
    internal Episode After(DateTimeOffset time, double? score, bool knownStill)
    {
        if (score is not { } value)
            return IsOpen ? Unscored(time) : this with { Pressure = (float)(Pressure * KeptWhileUnscored) };

        var surges = (float)(Surges * Math.Pow(0.5, Math.Max(0, (time - LastScored) / SurgeHalfLife)));
        var carried = IsOpen || time - LastScored < LongestUnscored ? this : new();
        carried = carried with { LastScored = time, Surges = surges };
        return IsOpen ? carried.Ease(value, knownStill) : carried.Build(value, knownStill);
    }

    internal Episode Unscored(DateTimeOffset time) => IsOpen && time - LastScored >= LongestUnscored ? Over(surge: false) : this;

    private Episode Build(double score, bool knownStill)
    {
        var breakEven = knownStill ? BreakEvenScore : Math.Min(BreakEvenScore + (BreakEvenPerSurge * Surges), HighestBreakEven);
        var pressure = Math.Min(Pressure + LogOdds(score) - LogOdds(breakEven), OpeningPressure);
        if (pressure <= 0)
            return Over(surge: Run >= ShortestRun);
        var run = Run + (score > breakEven ? 1 : 0);
        return pressure >= OpeningPressure && run >= ShortestRun + Patience
            ? Over(surge: false) with { Since = LastScored }
            : this with { Pressure = (float)pressure, Run = run };
    }

    private Episode Ease(double score, bool knownStill)
    {
        var easing = score < EasingScore ? Easing + 1 : Math.Max(0, Easing - 2);
        return easing < EasingMoments ? this with { Easing = easing } : Over(surge: !knownStill || LastScored - Since < BriefEpisode);
    }

    private Episode Over(bool surge) => new() { LastScored = LastScored, Surges = Surges + (surge ? 1 : 0) };

    private static double LogOdds(double score) => SpecialFunctions.Logit(Math.Clamp(score, 0.1, 99.9) / 100);
}
