using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Models.Linear;

/// <summary>Orthonormal axes whose first few hold most of a smooth curve.</summary>
public static class Bases
{
    /// <summary>The slowest <paramref name="count"/> axes of the discrete cosine transform (DCT-II).</summary>
    public static double[][] Cosines(int length, int count) =>
    [
        .. Enumerable.Range(0, count).Select(k => Enumerable.Range(0, length)
            .Select(i => Math.Sqrt((k == 0 ? 1.0 : 2.0) / length) * Math.Cos(Math.PI * k * (i + 0.5) / length)).ToArray()),
    ];

    /// <summary>The axes along which the points spread most, widest first, each turned so that its largest entry is positive.</summary>
    public static double[][] PrincipalComponents(IReadOnlyList<double[]> points, int count)
    {
        var mean = Mean(points);
        var centred = Matrix<double>.Build.Dense(points.Count, mean.Length, (row, column) => points[row][column] - mean[column]);
        var narrowestFirst = centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric).EigenVectors.EnumerateColumns();
        return [.. narrowestFirst.Reverse().Take(count).Select(axis => (axis * Math.Sign(axis[axis.AbsoluteMaximumIndex()])).ToArray())];
    }

    public static double[] Mean(IReadOnlyList<double[]> points) => [.. points[0].Select((_, i) => points.Average(point => point[i]))];

    /// <summary>How far a point lies from the origin along each axis.</summary>
    public static double[] Project(double[] point, double[] origin, double[][] axes)
    {
        double[] centred = [.. point];
        Vectors.AddScaled(centred, -1, origin);
        return Array.ConvertAll(axes, axis => Vectors.Dot(centred, axis));
    }
}
