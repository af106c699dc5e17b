using System.Numerics;
using AmbientCare.Signals.Intervals;
using AmbientCare.Signals.Spectra;
using FftFlat;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The wavelet power of the heart rate for a picture: <c>Power[row][column]</c> is at <c>Hz[row]</c>, from 0.01 up to 0.5 Hz in equal
/// ratios, and around <c>Seconds[column]</c> on the series' own time. It is NaN where a column falls in a gap.
/// </summary>
public sealed record Scalogram(double[] Seconds, double[] Hz, double[][] Power)
{
    private const double LowestHz = 0.01, HighestHz = 0.5, LongestHoleSeconds = 10, LongestIntervalSeconds = 2;

    /// <summary>Null where <see cref="WaveletPowers.Of"/> is.</summary>
    public static Scalogram? Of(IntervalSeries series, int columns = 240, int rows = 40)
    {
        if (!WaveletPowers.Suffices(series))
            return null;
        using var tachogram = new Tachogram(series.Span);
        var length = Fourier.LengthFor(tachogram.GridLength);
        var mirrored = new double[2 * length + 2];
        var bins = tachogram.MirroredHeartRateSpectrum(mirrored);
        var spanSeconds = tachogram.GridLength / Tachogram.GridHz;

        var width = series.Seconds / columns;
        double[] seconds = [.. Enumerable.Range(0, columns).Select(column => series.Span[0].StartSeconds + (column + 0.5) * width)];
        double[] hz = [.. Enumerable.Range(0, rows).Select(row => LowestHz * Math.Pow(HighestHz / LowestHz, row / (rows - 1.0)))];
        var places = Places(series, tachogram.Seconds, seconds, width);
        var power = new double[rows][];
        for (var row = 0; row < rows; row++)
        {
            var curve = PowerOverTime(bins, 0.5 / spanSeconds, hz[row]);
            power[row] = [.. places.Select(place => Mean(curve, place.From / spanSeconds, place.To / spanSeconds))];
        }
        return new Scalogram(seconds, hz, power);
    }

    /// <summary>
    /// The wavelet has one lobe at positive and one at negative frequencies. Their powers are added, which leaves out only the ripple
    /// of their interference. Each is narrow, so a short inverse transform of its own bins gives its envelope.
    /// </summary>
    private static double[] PowerOverTime(ReadOnlySpan<Complex> bins, double stepHz, double centreHz)
    {
        var (first, last) = ((int)(0.45 * centreHz / stepHz), (int)(1.5 * centreHz / stepHz) + 1);
        var band = new Complex[Fourier.LengthFor(Math.Max(last - first + 1, 1024))];
        for (var k = first; k <= last; k++)
            band[k - first] = bins[k] * Math.Sqrt(Wavelet.Gain(k * stepHz, centreHz) + Wavelet.Gain(-k * stepHz, centreHz));
        new FastFourierTransform(band.Length).Inverse(band);
        var scale = Math.Pow(band.Length / (2.0 * (bins.Length - 1)), 2);
        return [.. band.Take(band.Length / 2).Select(value => scale * value.Power())];
    }

    /// <summary>Where each column lies on the tachogram, whose long holes are closed up; NaN for a column inside one.</summary>
    private static (double From, double To)[] Places(IntervalSeries series, ReadOnlySpan<double> closedUp, double[] middles, double width)
    {
        double[] ends = [.. series.Intervals.Where(Tachogram.Takes).Select(interval => interval.EndSeconds)];
        var places = new (double, double)[middles.Length];
        for (var column = 0; column < middles.Length; column++)
        {
            var (from, to) = (middles[column] - width / 2, middles[column] + width / 2);
            var (first, last) = (NextBeat(ends, from), NextBeat(ends, to));
            var inHole = first == last && Math.Abs(ends[first] - to) > LongestHoleSeconds;
            var start = closedUp[first] - closedUp[0] - Math.Min(ends[first] - from, LongestIntervalSeconds);
            var end = closedUp[last] - closedUp[0] - Math.Min(ends[last] - to, LongestIntervalSeconds);
            places[column] = inHole ? (double.NaN, double.NaN) : (start, end);
        }
        return places;
    }

    private static int NextBeat(double[] ends, double seconds)
    {
        var found = Array.BinarySearch(ends, seconds);
        return Math.Min(found < 0 ? ~found : found, ends.Length - 1);
    }

    private static double Mean(double[] curve, double fromShare, double toShare)
    {
        if (double.IsNaN(fromShare))
            return double.NaN;
        var first = Math.Clamp((int)(fromShare * curve.Length), 0, curve.Length - 1);
        var end = Math.Clamp((int)(toShare * curve.Length), first + 1, curve.Length);
        return new ArraySegment<double>(curve, first, end - first).Average();
    }
}
