using AmbientCare.Care.Stress.Measuring;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Stress.Baselines;

/// <summary>
/// What is usual for one measure of one person at rest, in upright terms. It is the median of the first ten minutes, and then
/// follows the measure in steps that no outlier can enlarge. Single precision keeps the saved state short.
/// </summary>
public sealed record Usual
{
    private const int EarlyMoments = 19;
    private const double DriftMoments = 60;
    private const double HourMoments = 120;
    private const double PostureMoments = 8;
    private const double SwingMoments = 240;
    private const double LargestStep = 1.5;
    private const double LargestSwing = 4;
    private const double WidestVariation = 1.6;
    private const double LargestAllowance = 4;
    private const double WakingRise = 2;

    /// <summary>The number of moments learnt from.</summary>
    public int Count { get; init; }

    public float Level { get; init; }

    /// <summary>How far it swings towards stress outside episodes, as a standard deviation.</summary>
    public float Swing { get; init; }

    /// <summary>Lying less upright.</summary>
    public float LyingShift { get; init; }

    /// <summary>The first values, until there are enough of them.</summary>
    public float[]? Early { get; init; }

    /// <summary>The level in each local hour of the day, or 0 for an hour not yet seen.</summary>
    public float[]? ByHour { get; init; }

    internal static Usual Unknown(MeasureTraits traits) =>
        new() { Early = [], LyingShift = (float)traits.LyingShift };

    /// <summary>From 0 for the first few minutes with a sensor to 1 once this is the level that the person settles at.</summary>
    internal double Settled => Math.Clamp((Count - 6) / (EarlyMoments - 7.0), 0, 1);

    /// <summary>A restless heart must move further than a steady one to mean as much, but never so far that nothing would.</summary>
    internal double Variation(MeasureTraits traits) => Math.Clamp(Swing, traits.Variation, WidestVariation * traits.Variation);

    /// <summary>
    /// Stress must stand out both from the last half hour and from what this hour and the next have been on other days, so
    /// the most aroused of the three is expected. That keeps waking and mealtimes from scoring.
    /// </summary>
    internal double Expected(MeasureTraits traits, bool lying, int? hour)
    {
        var allowance = ByHour is not null && hour is { } now ? Math.Max(Allowance(traits, now), Allowance(traits, (now + 1) % 24)) : 0;
        return Level + (allowance * traits.Direction) + (lying ? LyingShift : 0);
    }

    /// <param name="calm">Whether the level may learn too, and not only the swing.</param>
    internal Usual Learn(MeasureTraits traits, Sample sample, Moment moment, int? hour, bool calm)
    {
        var upright = sample.Value - (moment.Lying ? LyingShift : 0);
        if (Early is not null)
            return calm ? WithEarly((float)upright) : this;

        var variation = Variation(traits);
        var towardsStress =
            Math.Clamp((sample.Value - Expected(traits, moment.Lying, hour)) * traits.Direction, 0, LargestSwing * variation);

        // Twice the square, since only one side of the swing is counted.
        var swing =
            (float)Math.Sqrt((Swing * Swing) + (((2 * towardsStress * towardsStress) - (Swing * Swing)) * sample.Quality / SwingMoments));
        if (!calm)
            return this with { Swing = swing };

        double Pull(double from) => Math.Clamp(upright - from, -LargestStep * variation, LargestStep * variation) * sample.Quality;
        if (moment.NewPosture)
            return AfterPostureChange((float)(Pull(Level) / PostureMoments), moment.Lying);
        return this with
        {
            Count = Math.Min(Count, int.MaxValue - 1) + 1,
            Level = (float)(Level + (Pull(Level) / DriftMoments)),
            Swing = swing,
            ByHour = traits.FollowsTheClock && hour is { } now ? WithHour(now, Pull) : ByHour,
        };
    }

    private Usual WithEarly(float value)
    {
        float[] early = [.. Early!, value];
        return this with { Count = early.Length, Level = early.Median(), Early = early.Length < EarlyMoments ? early : null };
    }

    /// <summary>Only the new posture's level moves; the other's stays where it was left.</summary>
    private Usual AfterPostureChange(float step, bool lying) =>
        lying ? this with { LyingShift = LyingShift + step } : this with { Level = Level + step, LyingShift = LyingShift - step };

    private float[] WithHour(int hour, Func<double, double> pull)
    {
        float[] hours = ByHour is null ? new float[24] : [.. ByHour];
        hours[hour] = hours[hour] == 0 ? Level : (float)(hours[hour] + (pull(hours[hour]) / HourMoments));
        return hours;
    }

    /// <summary>How much more aroused than lately someone may be at this hour. On the first morning, waking is assumed.</summary>
    private double Allowance(MeasureTraits traits, int hour)
    {
        double Above(float level) => (level - Level) * traits.Direction;
        var night = Array.FindLast(ByHour![..5], level => level != 0);
        var allowance = ByHour[hour] != 0 ? Above(ByHour[hour])
            : hour is >= 5 and <= 10 && night != 0 ? Above(night) + (WakingRise * traits.Variation)
            : 0;
        return Math.Clamp(allowance, 0, LargestAllowance * traits.Variation);
    }
}
