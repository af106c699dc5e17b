using System.Numerics.Tensors;
using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Pulse;

/// <summary>What is taken from a few seconds of pulse wave as a whole, without finding its beats.</summary>
public static class Plethysmogram
{
    /// <summary>The rate must be over this, which is twice the cutoff.</summary>
    public const double LowestRateHz = 2 * CutoffHz;

    private const double AcceleratedHz = 200, CutoffHz = 10;

    /// <summary>The second difference of the pulse wave, low-passed at 10 Hz without delay and resampled to 200 Hz.</summary>
    public static double[] Accelerated(ReadOnlySpan<double> pulse, double rateHz)
    {
        var length = (int)Math.Ceiling((pulse.Length - 1) / rateHz / (1 / AcceleratedHz));
        if (pulse.Length < 4 || length < 3)
            return [];
        using var smooth = new Scratch<double>(pulse.Length);
        using var places = new Scratch<double>(pulse.Length);
        using var even = new Scratch<double>(length);
        TensorPrimitives.Subtract(pulse, pulse[0], smooth.Span);
        Butterworth.LowPass(4, CutoffHz, rateHz).ZeroPhase(smooth.Span);
        for (var i = 0; i < pulse.Length; i++)
            places.Span[i] = i;
        Spline.Resample(places.Span, smooth.Span, SplineEnds.NotAKnot, 0, rateHz / AcceleratedHz, even.Span);
        var accelerated = new double[length - 2];
        for (var i = 0; i < accelerated.Length; i++)
            accelerated[i] = even.Span[i + 2] - 2 * even.Span[i + 1] + even.Span[i];
        return accelerated;
    }

    /// <summary>The size of a pulse in the sensor's units: the median range of the wave over stretches of 1.5 s.</summary>
    public static double Amplitude(ReadOnlySpan<double> pulse, double rateHz)
    {
        using var ranges = new Scratch<double>(Math.Max(1, (int)(pulse.Length / rateHz / 1.5)));
        var length = pulse.Length / ranges.Span.Length;
        for (var i = 0; i < ranges.Span.Length; i++)
            ranges.Span[i] = TensorPrimitives.Max(pulse.Slice(i * length, length)) - TensorPrimitives.Min(pulse.Slice(i * length, length));
        return Quantile.Select(ranges.Span, 0.49);
    }

    /// <summary>
    /// How well the wave repeats, from 0 to 1: the highest correlation of its slope with itself one beat later, at 30 to 200 bpm.
    /// Noise gives about 0.3, and a still finger over 0.9.
    /// </summary>
    public static double Regularity(ReadOnlySpan<double> accelerated)
    {
        const int Stride = 4;
        const double SlopeHz = AcceleratedHz / Stride;
        using var scratch = new Scratch<double>(accelerated.Length / Stride);
        var slope = scratch.Span;
        var sum = 0.0;
        for (var i = 0; i < slope.Length * Stride; i++)
            slope[i / Stride] = sum += accelerated[i];
        if (slope.IsEmpty)
            return 0;
        TensorPrimitives.Subtract(slope, TensorPrimitives.Average<double>(slope), slope);
        var (best, hasTurned) = (0.0, false);
        for (var lag = 1; lag <= Math.Min(2.1 * SlopeHz, slope.Length / 2); lag++)
        {
            var likeness = TensorPrimitives.CosineSimilarity<double>(slope[lag..], slope[..^lag]);
            // A slow drift resembles itself at every short lag; a pulse first goes out of step.
            hasTurned |= likeness < 0;
            if (hasTurned && lag >= 0.28 * SlopeHz && likeness > best)
                best = likeness;
        }
        return Math.Min(best, 1);
    }
}
