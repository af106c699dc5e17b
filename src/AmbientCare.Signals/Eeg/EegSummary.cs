using MathNet.Numerics.Statistics;

namespace AmbientCare.Signals.Eeg;

/// <summary>How one measure ran over several seconds. Kurtosis is the excess over a normal distribution's.</summary>
public sealed record Moments(double Mean, double Maximum, double StandardDeviation, double Variance, double Skewness, double Kurtosis)
{
    internal static Moments Of(IEnumerable<double> values)
    {
        var run = new RunningStatistics(values);
        return run.PopulationVariance > 0
            ? new(run.Mean, run.Maximum, run.StandardDeviation, run.Variance, run.PopulationSkewness, run.PopulationKurtosis)
            : new(run.Mean, run.Maximum, 0, 0, 0, 0);
    }
}

/// <summary>Each measure of <see cref="EegSecond"/>, summarised over the clean seconds of one channel.</summary>
public sealed record EegSummary(
    Moments Theta,
    Moments Alpha,
    Moments Beta,
    Moments MeanFrequencyHz,
    Moments Activity,
    Moments Mobility,
    Moments Complexity,
    Moments EntropyBits)
{
    /// <summary>Kurtosis needs four values.</summary>
    public const int FewestSeconds = 4;

    public static EegSummary Of(IReadOnlyCollection<EegSecond> seconds)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(seconds.Count, FewestSeconds);
        Moments Over(Func<EegSecond, double> measure) => Moments.Of(seconds.Select(measure));
        return new(
            Over(second => second.Theta),
            Over(second => second.Alpha),
            Over(second => second.Beta),
            Over(second => second.MeanFrequencyHz),
            Over(second => second.Activity),
            Over(second => second.Mobility),
            Over(second => second.Complexity),
            Over(second => second.EntropyBits));
    }
}
