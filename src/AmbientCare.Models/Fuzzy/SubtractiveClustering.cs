namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// Subtractive clustering (Chiu, 1994): the point with the most neighbours becomes a centre, its neighbours are discounted, and so on.
/// It departs from the paper in having one threshold to stop at, with no grey zone above it.
/// </summary>
public static class SubtractiveClustering
{
    private const double Squash = 1.25;
    private const double StopShare = 0.15;

    /// <summary>
    /// For each cluster, densest first, a set on every input. <paramref name="radius"/> is a cluster's reach as a share of each
    /// input's range. The time taken grows with the square of the points.
    /// </summary>
    public static GaussianSet[][] Clusters(IReadOnlyList<double[]> points, double radius)
    {
        ArgumentOutOfRangeException.ThrowIfZero(points.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(radius);
        double[] ranges = [.. points[0].Select((_, d) => points.Max(p => p[d]) - points.Min(p => p[d]) is > 0 and var range ? range : 1)];
        double[][] scaled = [.. points.Select(point => point.Select((value, d) => value / (ranges[d] * radius)).ToArray())];
        return
        [
            .. Peaks(scaled).Select(peak => points[peak].Select((c, d) => new GaussianSet(c, radius * ranges[d] / Math.Sqrt(8))).ToArray()),
        ];
    }

    private static IEnumerable<int> Peaks(double[][] points)
    {
        var potentials = Potentials(points);
        var floor = StopShare * potentials.Max();
        while (potentials.Max() is var highest && highest > floor)
        {
            var peak = Array.IndexOf(potentials, highest);
            yield return peak;
            for (var i = 0; i < points.Length; i++)
                potentials[i] -= highest * Math.Exp(-4 * Vectors.SquaredDistance(points[i], points[peak]) / (Squash * Squash));
        }
    }

    private static double[] Potentials(double[][] points)
    {
        var potentials = new double[points.Length];
        for (var i = 0; i < points.Length; i++)
        {
            potentials[i] += 1;
            for (var j = 0; j < i; j++)
            {
                var nearness = Math.Exp(-4 * Vectors.SquaredDistance(points[i], points[j]));
                potentials[i] += nearness;
                potentials[j] += nearness;
            }
        }

        return potentials;
    }
}
