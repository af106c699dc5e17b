using System.Numerics;
using System.Runtime.CompilerServices;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Spectra;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The mean wavelet power of the heart rate, in bpm², over 0.01–0.04, 0.04–0.15 and 0.15–0.5 Hz
/// (Kumar et al., IEEE Trans. Fuzzy Systems 15, 2007).
/// </summary>
public sealed record WaveletPowers(double P1, double P2, double P3)
{
    /// <summary>A minute of recording, less the part-intervals at its ends.</summary>
    public const double ShortestSeconds = 55;

    private const double LeastNormalSeconds = 30, HighestHz = 1.1, NoPower = 1e-12;
    private const int TableSteps = 2048, ScalesPerBand = 64, FewestIntervals = 15;

    // Each band's weight on the power at a frequency, in steps of its square root: the low bands have the finer detail.
    private static readonly Vector3[] Weights = [.. Enumerable.Range(0, TableSteps + 2).Select(WeightsAt)];

    /// <summary>The sympathetic modulation index; like the other two, null for a heart rate that does not vary at all.</summary>
    public double? Smi => P3 > NoPower ? P2 / (P2 + P3) : null;

    /// <summary>The vagal modulation index.</summary>
    public double? Vmi => 1 - Smi;

    /// <summary>The sympathovagal index.</summary>
    public double? Svi => P3 > NoPower ? P2 / P3 : null;

    /// <summary>
    /// The powers of the normal intervals, or null for less than a minute of beats or half a minute of normal ones.
    /// With the series mirrored at its ends, Parseval's theorem makes each power a fixed weighting of one spectrum, so no convolution
    /// is done.
    /// </summary>
    public static WaveletPowers? Of(IntervalSeries series)
    {
        if (!Suffices(series))
            return null;
        using var tachogram = new Tachogram(series.Span);
        using var scratch = new Scratch<double>(2 * Fourier.LengthFor(tachogram.GridLength) + 2);
        return Weigh(tachogram.MirroredHeartRateSpectrum(scratch.Span), Tachogram.GridHz / (2 * tachogram.GridLength));
    }

    internal static bool Suffices(IntervalSeries series) =>
        series.Seconds >= ShortestSeconds && series.NormalSeconds >= LeastNormalSeconds
            && series.Count - series.Rejected >= FewestIntervals;

    private static WaveletPowers Weigh(ReadOnlySpan<Complex> bins, double stepHz)
    {
        double p1 = 0, p2 = 0, p3 = 0;
        for (var k = 1; k * stepHz < HighestHz; k++)
        {
            var place = Math.Sqrt(k * stepHz / HighestHz) * TableSteps;
            var row = (int)place;
            var (weights, power) = (Vector3.Lerp(Weights[row], Weights[row + 1], (float)(place - row)), bins[k].Power());
            (p1, p2, p3) = (p1 + power * weights.X, p2 + power * weights.Y, p3 + power * weights.Z);
        }
        var scale = Math.Pow(2.0 * (bins.Length - 1), -2);
        return new WaveletPowers(p1 * scale, p2 * scale, p3 * scale);
    }

    private static Vector3 WeightsAt(int row)
    {
        var hz = HighestHz * Math.Pow((double)row / TableSteps, 2);
        return new Vector3(BandWeight(hz, 0.01, 0.04), BandWeight(hz, 0.04, 0.15), BandWeight(hz, 0.15, 0.5));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float BandWeight(double hz, double fromHz, double toHz)
    {
        var (step, sum) = ((toHz - fromHz) / (ScalesPerBand - 1), 0.0);
        for (var i = 0; i < ScalesPerBand; i++)
        {
            var gain = Wavelet.Gain(hz, fromHz + i * step) + Wavelet.Gain(-hz, fromHz + i * step);
            sum += i is 0 or ScalesPerBand - 1 ? gain / 2 : gain;
        }
        return (float)(sum * step);
    }
}
