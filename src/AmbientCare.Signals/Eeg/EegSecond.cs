using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Signals.Eeg;

/// <summary>
/// One second of one EEG channel, as Barajas Montiel and Reyes García describe it (INAOE report CCC-23-001, 2023).
/// They give no band edges or bins: here the bands are 4–8, 8–13 and 13–30 Hz, the mean frequency is over 1–30 Hz, and
/// the entropy is of 16 equal bins of amplitude. Powers and Hjorth's activity are in µV², his mobility in radians a second.
/// </summary>
public sealed record EegSecond(
    double Theta, double Alpha, double Beta, double MeanFrequencyHz,
    double Activity, double Mobility, double Complexity, double EntropyBits)
{
    /// <summary>Twice the top of the beta band.</summary>
    public const double LowestRateHz = 60;

    private const int AmplitudeBins = 16;
    private const double FlatMicrovolts = 1;
    private const double ArtefactMicrovolts = 400;

    /// <summary>Alpha's share of the three bands, which needs no calibration of the amplifier and falls with mental effort.</summary>
    public double AlphaShare => Alpha / (Theta + Alpha + Beta);

    /// <summary>Null for a second that is flat, or that swings further than a brain's signal can.</summary>
    public static EegSecond? Of(double[] microvolts, double rateHz)
    {
        if (microvolts.Max() - microvolts.Min() is not (>= FlatMicrovolts and <= ArtefactMicrovolts))
            return null;
        var spectrum = Spectrum(microvolts, rateHz);
        double Power(double fromHz, double toHz) => spectrum.Where(bin => bin.Hz >= fromHz && bin.Hz < toHz).Sum(bin => bin.Power);
        var meanHz = spectrum.Where(bin => bin.Hz is >= 1 and < 30).Sum(bin => bin.Hz * bin.Power) / Power(1, 30);

        var slopes = Derivative(microvolts, rateHz);
        var (activity, slopeActivity) = (microvolts.PopulationVariance(), slopes.PopulationVariance());
        var mobility = Math.Sqrt(slopeActivity / activity);
        var complexity = Math.Sqrt(Derivative(slopes, rateHz).PopulationVariance() / slopeActivity) / mobility;
        var second = new EegSecond(Power(4, 8), Power(8, 13), Power(13, 30), meanHz, activity, mobility, complexity, Entropy(microvolts));
        return double.IsFinite(complexity) && second.Alpha > 0 ? second : null;
    }

    /// <summary>A Hann periodogram whose bins add up to the variance.</summary>
    private static (double Hz, double Power)[] Spectrum(double[] samples, double rateHz)
    {
        var (taper, mean) = (Window.HannPeriodic(samples.Length), samples.Average());
        var bins = new Complex[samples.Length.CeilingToPowerOfTwo()];
        for (var i = 0; i < samples.Length; i++)
            bins[i] = (samples[i] - mean) * taper[i];
        Fourier.Forward(bins, FourierOptions.NoScaling);
        var scale = 2 / (bins.Length * taper.Sum(weight => weight * weight));
        return [.. bins.Select((bin, k) => (Hz: k * rateHz / bins.Length, scale * bin.MagnitudeSquared())).TakeWhile(bin => bin.Hz < 30)];
    }

    private static double[] Derivative(double[] samples, double rateHz) =>
        [.. samples.Zip(samples.Skip(1), (before, after) => (after - before) * rateHz)];

    private static double Entropy(double[] samples)
    {
        var (lowest, range) = (samples.Min(), samples.Max() - samples.Min());
        var counts = new double[AmplitudeBins];
        foreach (var sample in samples)
            counts[Math.Min(AmplitudeBins - 1, (int)((sample - lowest) / range * AmplitudeBins))]++;
        return -counts.Where(count => count > 0).Sum(count => count / samples.Length * Math.Log2(count / samples.Length));
    }
}
