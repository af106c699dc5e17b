namespace AmbientCare.Care.Stress;

/// <summary>
/// The hysteresis between scores and episodes. An episode opens by a cumulative sum (Page, 1954): a minute of very high scores is
/// enough, while barely high ones must last. It closes after about three minutes of low scores.
/// </summary>
public sealed record Episode
{
    /// <summary>After this long without a score an episode ends, so that the room does not stay dimmed.</summary>
    internal static readonly TimeSpan LongestUnscored = TimeSpan.FromMinutes(10);

    private const double BreakEvenScore = 75;
    private const double OpeningPressure = 3;
    private const double KeptWhileUnscored = 0.7;
    private const double EasingScore = 60;
    private const int EasingMoments = 6;

    /// <summary>When the open episode began; null if there is none.</summary>
    public DateTimeOffset? Since { get; init; }

    public DateTimeOffset LastScored { get; init; }

    /// <summary>The log-odds by which recent scores have passed the break-even score.</summary>
    public float Pressure { get; init; }

    /// <summary>Eased moments in the open episode, less two for each relapse.</summary>
    public int Easing { get; init; }

    internal bool IsOpen => Since is not null;

    internal Episode After(DateTimeOffset time, double? score)
    {
        if (score is not { } value)
            return IsOpen ? Unscored(time) : this with { Pressure = (float)(Pressure * KeptWhileUnscored) };
        if (IsOpen)
        {
            var easing = value < EasingScore ? Easing + 1 : Math.Max(0, Easing - 2);
            return easing >= EasingMoments ? new() { LastScored = time } : this with { Easing = easing, LastScored = time };
        }

        var carried = time - LastScored < LongestUnscored ? Pressure : 0;
        var pressure = Math.Clamp(carried + LogOdds(value) - LogOdds(BreakEvenScore), 0, OpeningPressure);
        return pressure >= OpeningPressure && StressAssessment.LevelOf(value) == StressLevel.High
            ? new() { Since = time, LastScored = time }
            : new() { Pressure = (float)pressure, LastScored = time };
    }

    internal Episode Unscored(DateTimeOffset time) => IsOpen && time - LastScored >= LongestUnscored ? new() : this;

    private static double LogOdds(double score) => MathNet.Numerics.SpecialFunctions.Logit(Math.Clamp(score, 0.1, 99.9) / 100);
}
