using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// The correlation dimension of Grassberger and Procaccia (Phys. Rev. Lett. 50, 1983), in ten dimensions: the slope of log C(r) on
/// log r while C(r) goes from 1 % to 10 %. Vectors that share an interval are not compared (Theiler, Phys. Rev. A 34, 1986).
/// A long series gives the mean over parts spread evenly through it.
/// </summary>
internal static class CorrelationDimension
{
    public const int FewestVectors = 150;
    private const int Dimensions = 10, LongestPart = 600, MostParts = 12;
    private static readonly double[] Shares = Generate.LogSpaced(6, -1, -2);

    public static double? Of(NormalRuns runs)
    {
        var parts = runs.Parts(LongestPart);
        var taken = Math.Min(parts.Length, MostParts);
        return Enumerable.Range(0, taken).Average(i => OfPart(runs, parts[(2 * i + 1) * parts.Length / (2 * taken)]));
    }

    private static double? OfPart(NormalRuns runs, Range part)
    {
        var starts = runs.PatternStarts(part, Dimensions);
        if (starts.Length < FewestVectors)
            return null;
        using var scratch = new Scratch<double>(starts.Length * starts.Length / 2);
        var squares = scratch.Span[..SquaredDistances(runs.Milliseconds, starts, scratch.Span)];
        var logRadii = new double[Shares.Length];
        for (var i = 0; i < Shares.Length; i++)
        {
            // Selection leaves the smaller distances first, and each share is smaller than the last.
            var left = i == 0 ? 1 : Shares[i - 1];
            logRadii[i] = Math.Log(Quantile.Select(squares[..(int)(left * squares.Length)], Shares[i] / left)) / 2;
        }
        var hasSlope = double.IsFinite(logRadii[^1]) && logRadii[0] > logRadii[^1];
        return hasSlope ? Fit.Line(logRadii, [.. Shares.Select(share => Math.Log(share))]).B : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SquaredDistances(double[] values, int[] starts, Span<double> squares)
    {
        var count = 0;
        foreach (var one in starts)
        {
            for (var j = 0; starts[j] <= one - Dimensions; j++)
            {
                var sum = 0.0;
                for (var k = 0; k < Dimensions; k++)
                    sum += (values[one + k] - values[starts[j] + k]) * (values[one + k] - values[starts[j] + k]);
                squares[count++] = sum;
            }
        }
        return count;
    }
}
