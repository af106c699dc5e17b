namespace AmbientCare.Care.Stress.Measuring;

/// <summary>A measure's value, and from 0 to 1 how far to trust it. The default has no quality, and stands for no value.</summary>
public readonly record struct Sample(double Value, double Quality)
{
    public bool Exists => Quality > 0;
}

/// <summary>Every measure of one person over the minute up to <see cref="Time"/>.</summary>
public sealed class Moment(DateTimeOffset time, Sample[] samples)
{
    public DateTimeOffset Time => time;

    /// <summary>Why nothing can be said about stress whatever the measures are, such as exertion.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why a sensor that is sending gave no measure.</summary>
    public string? Fault { get; init; }

    /// <summary>A motion sensor was sending, so exertion would have been an <see cref="Obstacle"/>.</summary>
    internal bool MotionSensed { get; init; }

    internal bool Lying { get; init; }

    /// <summary>The posture changed a short while ago, so a difference from the baseline is first put down to that.</summary>
    internal bool NewPosture { get; init; }

    public Sample this[Measure measure] => samples[(int)measure];

    /// <summary>A place for each <see cref="Measure"/>, to be filled and given to the constructor.</summary>
    public static Sample[] NoSamples() => new Sample[MeasureTraits.All.Count];

    /// <summary>One moment that stands for a stretch of them. It has their obstacle if half of them do.</summary>
    public static Moment Pool(IReadOnlyList<Moment> moments)
    {
        Moment[] clear = [.. moments.Where(moment => moment.Obstacle is null)];
        var obstructed = clear.Length * 2 <= moments.Count;
        var pooled = obstructed ? moments : clear;
        Sample Mean(Measure measure) => pooled.Sum(moment => moment[measure].Quality) is > 0 and var weight
            ? new(pooled.Sum(moment => moment[measure].Value * moment[measure].Quality) / weight, weight / pooled.Count)
            : default;
        return new(moments[^1].Time, [.. MeasureTraits.All.Select(Mean)])
        {
            Obstacle = obstructed
                ? moments.Select(moment => moment.Obstacle).OfType<string>().CountBy(why => why).MaxBy(why => why.Value).Key
                : null,
            Fault = moments.Select(moment => moment.Fault).LastOrDefault(fault => fault is not null),
            Lying = pooled[^1].Lying,
        };
    }
}
