using System.Numerics;
using System.Numerics.Tensors;

namespace AmbientCare.Signals.Pulse;

/// <summary>
/// How spread and how rough the orbit of an accelerated plethysmogram is (Fujimoto and Yamaguchi, "Evaluation of mental stress by
/// analyzing accelerated plethysmogram applied chaos theory"). The paper gives no embedding; ours has 4 dimensions 50 ms apart.
/// </summary>
/// <param name="Dr">The mean distance to a point's three nearest neighbours, over the orbit's diameter.</param>
/// <param name="Hf">The share of points whose neighbours run parallel to them.</param>
public sealed record ChaosMeasures(double Dr, double Hf)
{
    private const int Delay = 10, Reach = 3 * Delay, FewestPoints = 100;
    private const double ParallelBelow = 0.01;

    /// <summary>Null for a wave that is flat, not finite or under two thirds of a second long.</summary>
    public static ChaosMeasures? Of(ReadOnlySpan<double> accelerated)
    {
        var count = accelerated.Length - Reach - 2;
        var size = count < FewestPoints ? 0 : Math.Abs(TensorPrimitives.MaxMagnitude(accelerated));
        if (!double.IsNormal(size))
            return null;
        using var points = new Scratch<Vector4>(count);
        using var tangents = new Scratch<Vector4>(count);
        Embed(accelerated, 1 / size, points.Span, tangents.Span);

        using var orbit = new Orbit(points.Span);
        var (distances, parallel, near) = (0.0, 0, default(Neighbours));
        for (var i = 0; i < count; i++)
        {
            near = orbit.Nearest(i, near);
            var (point, tangent, turning) = (points.Span[i], tangents.Span[i], 0f);
            foreach (var j in (ReadOnlySpan<int>)[near.First, near.Second, near.Third])
            {
                distances += Vector4.Distance(point, points.Span[j]);
                turning += Vector4.DistanceSquared(tangent, tangents.Span[j]);
            }
            parallel += turning / (4 * Neighbours.Count) < ParallelBelow ? 1 : 0;
        }
        var diameter = orbit.Diameter();
        return diameter > 0 ? new ChaosMeasures(distances / (Neighbours.Count * count) / diameter, (double)parallel / count) : null;
    }

    /// <summary>The orbit seen along two of its axes, for a picture.</summary>
    public static IEnumerable<(double X, double Y)> Attractor(double[] accelerated) => accelerated.Zip(accelerated.Skip(Delay));

    private static void Embed(ReadOnlySpan<double> wave, double scale, Span<Vector4> points, Span<Vector4> tangents)
    {
        var (before, point) = (PointAt(wave, 0, scale), PointAt(wave, 1, scale));
        for (var i = 0; i < points.Length; i++)
        {
            var after = PointAt(wave, i + 2, scale);
            (points[i], tangents[i]) = (point, Vector4.Normalize(after - before));
            (before, point) = (point, after);
        }
    }

    private static Vector4 PointAt(ReadOnlySpan<double> wave, int at, double scale) => new(
        (float)(wave[at] * scale),
        (float)(wave[at + Delay] * scale),
        (float)(wave[at + 2 * Delay] * scale),
        (float)(wave[at + Reach] * scale));
}
