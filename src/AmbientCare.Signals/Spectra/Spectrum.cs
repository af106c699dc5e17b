using System.Numerics.Tensors;

namespace AmbientCare.Signals.Spectra;

/// <summary>A one-sided power spectrum: <c>Density[k]</c> is in units² per Hz at <c>k * StepHz</c>.</summary>
public sealed record Spectrum(double StepHz, double[] Density)
{
    /// <summary>The power between two frequencies. A bin that straddles an edge counts in proportion.</summary>
    public double Power(double fromHz, double toHz)
    {
        var (from, to, sum) = (fromHz / StepHz, toHz / StepHz, 0.0);
        for (var k = (int)(from + 0.5); k < Density.Length && k - 0.5 < to; k++)
            sum += Density[k] * (Math.Min(k + 0.5, to) - Math.Max(k - 0.5, from));
        return sum * StepHz;
    }

    /// <summary>At most <paramref name="count"/> points up to <paramref name="toHz"/>, each the mean of its bins, for a plot.</summary>
    public IEnumerable<(double Hz, double Density)> Points(double toHz, int count)
    {
        var bins = Math.Min(Density.Length, (int)(toHz / StepHz) + 1);
        var group = (bins + count - 1) / count;
        for (var first = 0; first + group <= bins; first += group)
            yield return ((first + (group - 1) / 2.0) * StepHz, TensorPrimitives.Average<double>(Density.AsSpan(first, group)));
    }

    /// <summary>
    /// Welch's method (IEEE Trans. Audio Electroacoust. 15, 1967): the mean periodogram of Hann-windowed segments, each less its mean.
    /// They overlap by half or more, so that they reach the last sample. A series shorter than a segment is one segment.
    /// </summary>
    /// <param name="keepsDrift">Leaves each segment its mean, so that changes slower than a segment show in the lowest bins.</param>
    public static Spectrum Welch(ReadOnlySpan<double> samples, double rateHz, int segmentLength, bool keepsDrift = false)
    {
        var length = Math.Min(segmentLength, samples.Length);
        var (size, spare) = (Fourier.LengthFor(length), samples.Length - length);
        var segments = 1 + (int)Math.Ceiling(2.0 * spare / length);
        using var taper = new Scratch<double>(length);
        using var buffer = new Scratch<double>(size + 2);
        for (var i = 0; i < length; i++)
            taper.Span[i] = 0.5 - 0.5 * Math.Cos(2 * Math.PI * (i + 0.5) / length);
        var scale = 2 / (rateHz * segments * TensorPrimitives.SumOfSquares<double>(taper.Span));
        var density = new double[size / 2 + 1];
        for (var s = 0; s < segments; s++)
        {
            var segment = samples.Slice((int)((long)spare * s / Math.Max(1, segments - 1)), length);
            buffer.Span.Clear();
            TensorPrimitives.AddMultiply(segment, keepsDrift ? 0 : -TensorPrimitives.Average(segment), taper.Span, buffer.Span);
            var bins = Fourier.Forward(buffer.Span);
            for (var k = 0; k < density.Length; k++)
                density[k] += scale * bins[k].Power();
        }
        return new Spectrum(rateHz / size, density);
    }
}
