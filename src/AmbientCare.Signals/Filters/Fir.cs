using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace AmbientCare.Signals.Filters;

/// <summary>A finite filter centred on its middle tap, so that it moves no wave in time.</summary>
internal sealed class Fir
{
    private readonly float[] taps;

    /// <summary>Samples <paramref name="shape"/>, a function of seconds, out to <paramref name="reachSeconds"/> on each side.</summary>
    public Fir(double rateHz, double reachSeconds, Func<double, double> shape, bool blocksLevel)
    {
        Reach = (int)Math.Ceiling(reachSeconds * rateHz);
        var values = Enumerable.Range(-Reach, 2 * Reach + 1).Select(i => shape(i / rateHz)).ToArray();
        var (mean, size) = (blocksLevel ? values.Average() : 0, values.Sum(Math.Abs));
        taps = [.. values.Select(value => (float)((value - mean) / size))];
    }

    /// <summary>How many samples it needs on each side of the one it gives.</summary>
    public int Reach { get; }

    /// <summary>A Gaussian of unit height, of which most shapes are made.</summary>
    public static double Bell(double seconds, double deviation) => Math.Exp(-seconds * seconds / (2 * deviation * deviation));

    /// <summary>Fills <paramref name="output"/> from an input that is longer by <see cref="Reach"/> at each end.</summary>
    public void Apply(ReadOnlySpan<float> input, Span<float> output)
    {
        // The loads below are unchecked; this is their bounds check.
        ArgumentOutOfRangeException.ThrowIfNotEqual(input.Length, output.Length + 2 * Reach);
        var (lanes, stride) = (Vector<float>.Count, 4 * Vector<float>.Count);
        if (output.Length < stride)
        {
            for (var i = 0; i < output.Length; i++)
                output[i] = TensorPrimitives.Dot(input.Slice(i, taps.Length), taps);
            return;
        }
        ref var source = ref MemoryMarshal.GetReference(input);
        for (var next = 0; next < output.Length; next += stride)
        {
            var start = Math.Min(next, output.Length - stride);
            Vector<float> a = default, b = default, c = default, d = default;
            var at = (nuint)start;
            foreach (var weight in taps)
            {
                var tap = new Vector<float>(weight);
                a = Vector.MultiplyAddEstimate(tap, Vector.LoadUnsafe(ref source, at), a);
                b = Vector.MultiplyAddEstimate(tap, Vector.LoadUnsafe(ref source, at + (nuint)lanes), b);
                c = Vector.MultiplyAddEstimate(tap, Vector.LoadUnsafe(ref source, at + (nuint)(2 * lanes)), c);
                d = Vector.MultiplyAddEstimate(tap, Vector.LoadUnsafe(ref source, at + (nuint)(3 * lanes)), d);
                at++;
            }
            a.CopyTo(output[start..]);
            b.CopyTo(output[(start + lanes)..]);
            c.CopyTo(output[(start + 2 * lanes)..]);
            d.CopyTo(output[(start + 3 * lanes)..]);
        }
    }
}
