using System.Numerics;
using FftFlat;

namespace AmbientCare.Signals.Spectra;

internal static class Fourier
{
    private const int LargestKeptPlan = 1 << 14;

    // A plan has working memory of its own, so threads cannot share one.
    [ThreadStatic]
    private static RealFourierTransform?[]? plans;

    /// <summary>The smallest length that can be transformed and holds <paramref name="count"/> samples.</summary>
    public static int LengthFor(int count) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(count, 2));

    /// <summary>
    /// Transforms in place a power of two of samples, followed by two spare places, and returns the bins from 0 Hz to half the rate.
    /// </summary>
    public static Span<Complex> Forward(Span<double> samples)
    {
        var length = samples.Length - 2;
        if (length > LargestKeptPlan)
            return new RealFourierTransform(length).Forward(samples);
        plans ??= new RealFourierTransform?[BitOperations.Log2(LargestKeptPlan) + 1];
        return (plans[BitOperations.Log2((uint)length)] ??= new RealFourierTransform(length)).Forward(samples);
    }

    public static double Power(this Complex bin) => bin.Real * bin.Real + bin.Imaginary * bin.Imaginary;
}
