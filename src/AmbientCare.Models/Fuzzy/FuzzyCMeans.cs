namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// Fuzzy c-means with fuzzifier m = 2 (Bezdek, 1981). It starts from equal slices of the points along their widest
/// dimension, not from random ones, so that a fit can be repeated.
/// </summary>
public static class FuzzyCMeans
{
    private const int MaxIterations = 300;
    private const double SettledSquaredMove = 1e-14;

    /// <summary>Up to <paramref name="count"/> centres: fewer when the points do not hold that many distinct ones.</summary>
    public static double[][] Centres(IReadOnlyList<double[]> points, int count)
    {
        ArgumentOutOfRangeException.ThrowIfZero(points.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var centres = SliceMeans(points, Math.Min(count, points.Count));
        for (var i = 0; i < MaxIterations; i++)
        {
            var before = centres;
            centres = Recentre(points, before);
            if (before.Zip(centres, (a, b) => Vectors.SquaredDistance(a, b)).Max() < SettledSquaredMove)
                break;
        }

        return WithoutTwins(centres);
    }

    /// <summary>The share of a point that belongs to each centre, from its squared distance to each.</summary>
    internal static double[] Shares(double[] squaredDistances)
    {
        var nearest = double.PositiveInfinity;
        foreach (var distance in squaredDistances)
            nearest = Math.Min(nearest, distance);

        var shares = new double[squaredDistances.Length];
        var total = 0.0;
        for (var i = 0; i < shares.Length; i++)
            total += shares[i] = squaredDistances[i] == nearest ? 1 : nearest / squaredDistances[i];
        for (var i = 0; i < shares.Length; i++)
            shares[i] /= total;
        return shares;
    }

    private static double[][] Recentre(IReadOnlyList<double[]> points, double[][] centres)
    {
        var sums = Array.ConvertAll(centres, centre => new double[centre.Length]);
        var masses = new double[centres.Length];
        foreach (var point in points)
        {
            var shares = Shares(Array.ConvertAll(centres, centre => Vectors.SquaredDistance(centre, point)));
            for (var i = 0; i < centres.Length; i++)
            {
                masses[i] += shares[i] * shares[i];
                for (var d = 0; d < point.Length; d++)
                    sums[i][d] += shares[i] * shares[i] * point[d];
            }
        }

        return [.. sums.Select((sum, i) => masses[i] > 0 ? Array.ConvertAll(sum, total => total / masses[i]) : centres[i])];
    }

    private static double[][] SliceMeans(IReadOnlyList<double[]> points, int count)
    {
        var dimensions = Enumerable.Range(0, points[0].Length);
        var widest = dimensions.MaxBy(d => points.Average(p => p[d] * p[d]) - Math.Pow(points.Average(p => p[d]), 2));
        var slices = points.OrderBy(point => point[widest]).Index().GroupBy(ranked => (long)ranked.Index * count / points.Count);
        return [.. slices.Select(slice => dimensions.Select(d => slice.Average(ranked => ranked.Item[d])).ToArray())];
    }

    private static double[][] WithoutTwins(double[][] centres) =>
        [.. centres.Where((centre, i) => centres.Take(i).All(earlier => Vectors.SquaredDistance(earlier, centre) > 1e-9))];
}
