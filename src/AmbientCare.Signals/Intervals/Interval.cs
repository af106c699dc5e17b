namespace AmbientCare.Signals.Intervals;

/// <summary>What cleaning made of an interval. Only normal ones enter a measure of variability.</summary>
public enum IntervalKind
{
    Normal,

    /// <summary>It ends or starts with a beat out of time. The beat is real, so it counts towards the heart rate.</summary>
    Ectopic,

    /// <summary>About two or more intervals long: a beat went unseen.</summary>
    Missed,

    /// <summary>One piece of an interval that a false beat split.</summary>
    Extra,

    /// <summary>The exact 500 ms that some straps send when they have no beat.</summary>
    Filler,

    /// <summary>Shorter or longer than a heart can beat.</summary>
    Implausible,

    /// <summary>One of its beats was found in a poor stretch of the waveform.</summary>
    PoorSignal,
}

public enum IntervalSource
{
    /// <summary>A device or a file gave the intervals.</summary>
    Reported,
    Ecg,
    Ppg,
}

/// <summary>The time between two beats, the second of which came at <paramref name="EndSeconds"/>.</summary>
public readonly record struct Interval(double EndSeconds, double Milliseconds, IntervalKind Kind = IntervalKind.Normal)
{
    private const double RoundingSeconds = 0.05;

    public double StartSeconds => EndSeconds - Milliseconds / 1000;

    public bool IsNormal => Kind == IntervalKind.Normal;

    /// <summary>Whether both of its ends were seen as beats, in time or not.</summary>
    internal bool IsMeasured => Kind < IntervalKind.Filler;

    /// <summary>Whether it starts on the beat that ends <paramref name="previous"/>, with no gap between them.</summary>
    public bool Follows(in Interval previous) => StartSeconds - previous.EndSeconds < RoundingSeconds;
}
