using System.Numerics.Tensors;

namespace AmbientCare.Signals.Variability;

/// <summary>The Shannon entropy of how a signal's energy divides among the 128 packets of a Daubechies-4 tree of depth 7.</summary>
internal static class WaveletPacket
{
    private const int Depth = 7, Packets = 1 << Depth;

    private static readonly double[] Smooth =
    [
        0.23037781330885523, 0.7148465705525415, 0.6308807679295904, -0.02798376941698385,
        -0.18703481171888114, 0.030841381835986965, 0.032883011666982945, -0.010597401784997278,
    ];

    private static readonly double[] Detail = [.. Enumerable.Reverse(Smooth).Select((tap, i) => i % 2 == 0 ? tap : -tap)];

    /// <summary>In bits, from 0 to 7. The signal is cut to a multiple of 128 samples and taken as periodic.</summary>
    public static double? Entropy(ReadOnlySpan<double> samples)
    {
        var length = samples.Length / Packets * Packets;
        var (level, next) = (samples[..length].ToArray(), new double[length]);
        for (var size = length; size > length / Packets; size /= 2)
        {
            for (var start = 0; start < length; start += size)
                Split(level.AsSpan(start, size), next.AsSpan(start, size));
            (level, next) = (next, level);
        }
        var total = TensorPrimitives.SumOfSquares<double>(level);
        return total < 1e-9
            ? null
            : level.Chunk(length / Packets).Select(packet => TensorPrimitives.SumOfSquares<double>(packet) / total)
                .Where(share => share > 0).Sum(share => -share * Math.Log2(share));
    }

    private static void Split(ReadOnlySpan<double> packet, Span<double> halves)
    {
        var half = packet.Length / 2;
        for (var i = 0; i < half; i++)
        {
            double smooth = 0, detail = 0;
            for (int tap = 0, at = 2 * i; tap < Smooth.Length; tap++, at = at + 1 == packet.Length ? 0 : at + 1)
                (smooth, detail) = (smooth + Smooth[tap] * packet[at], detail + Detail[tap] * packet[at]);
            (halves[i], halves[half + i]) = (smooth, detail);
        }
    }
}
