using System.Numerics.Tensors;
using MathNet.Numerics;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// Detrended fluctuation analysis (Peng et al., Chaos 5, 1995), with boxes that do not overlap and a line fitted in each.
/// </summary>
internal static class DetrendedFluctuation
{
    public const int FewestBoxes = 3;

    /// <summary>The slope of log F(n) on log n over every box size in the range; null for a series too short or constant.</summary>
    public static double? Exponent(double[] values, int smallestBox, int largestBox)
    {
        if (values.Length < FewestBoxes * largestBox || TensorPrimitives.StdDev<double>(values) < 1e-6)
            return null;
        var (mean, sum) = (TensorPrimitives.Average<double>(values), 0.0);
        double[] walk = [.. values.Select(value => sum += value - mean)];
        var sizes = Enumerable.Range(smallestBox, largestBox - smallestBox + 1).ToList();
        return Fit.Line([.. sizes.Select(size => Math.Log(size))], [.. sizes.Select(size => Math.Log(Fluctuation(walk, size)))]).B;
    }

    private static double Fluctuation(double[] walk, int size)
    {
        var (boxes, middle, residual) = (walk.Length / size, (size - 1) / 2.0, 0.0);
        var spread = size * (size * size - 1) / 12.0;
        for (var start = 0; start + size <= walk.Length; start += size)
        {
            double sum = 0, squares = 0, moment = 0;
            for (var i = 0; i < size; i++)
            {
                var value = walk[start + i] - walk[start];
                (sum, squares, moment) = (sum + value, squares + value * value, moment + value * (i - middle));
            }
            residual += squares - sum * sum / size - moment * moment / spread;
        }
        return Math.Sqrt(residual / (boxes * size));
    }
}
