using System.Runtime.CompilerServices;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The wavelet of Kumar et al. (IEEE Trans. Fuzzy Systems 15, 2007): the 15th derivative of exp(−it − t²), at unit energy.
/// Only its spectrum is ever needed.
/// </summary>
internal static class Wavelet
{
    // Beyond this angular frequency the spectrum is below 1e-12 of its peak.
    private const double Edge = 13, Step = 0.01;

    private static readonly double Energy =
        Enumerable.Range(0, (int)(2 * Edge / Step)).Sum(i => Shape(i * Step - Edge)) * Step / (2 * Math.PI);

    /// <summary>
    /// The power gain at <paramref name="hz"/>, which may be negative, of the wavelet that stands for <paramref name="centreHz"/>.
    /// </summary>
    public static double Gain(double hz, double centreHz) => Shape(2 * Math.PI * hz / centreHz) / (Energy * centreHz);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Shape(double omega)
    {
        if (Math.Abs(omega) > Edge)
            return 0;
        var fifth = omega * omega * omega * omega * omega;
        var fifteenth = fifth * fifth * fifth;
        return fifteenth * fifteenth * Math.Exp(-(omega + 1) * (omega + 1) / 2);
    }
}
