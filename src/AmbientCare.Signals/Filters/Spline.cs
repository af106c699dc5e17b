namespace AmbientCare.Signals.Filters;

internal enum SplineEnds
{
    /// <summary>No curvature at the ends.</summary>
    Natural,

    /// <summary>The first two pieces are one cubic, and so are the last two.</summary>
    NotAKnot,
}

/// <summary>Cubic-spline resampling in pooled memory; a library spline would allocate five arrays for every window.</summary>
internal static class Spline
{
    /// <summary>Samples the spline through four or more points at <paramref name="start"/> and every <paramref name="step"/> on.</summary>
    public static void Resample(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, SplineEnds ends, double start, double step, Span<double> output)
    {
        using var scratch = new Scratch<double>(x.Length);
        var curvature = scratch.Span;
        SolveCurvature(x, y, ends, curvature);
        var at = 0;
        for (var piece = 0; piece < x.Length - 1; piece++)
        {
            var (left, width, level) = (x[piece], x[piece + 1] - x[piece], y[piece]);
            var slope = (y[piece + 1] - level) / width - width * (2 * curvature[piece] + curvature[piece + 1]) / 6;
            var (square, cube) = (curvature[piece] / 2, (curvature[piece + 1] - curvature[piece]) / (6 * width));
            var end = piece == x.Length - 2 ? output.Length : Math.Min(output.Length, (int)Math.Ceiling((x[piece + 1] - start) / step));
            for (; at < end; at++)
            {
                var t = start + at * step - left;
                output[at] = level + t * (slope + t * (square + t * cube));
            }
        }
    }

    /// <summary>The second derivative at each knot, by the Thomas algorithm.</summary>
    private static void SolveCurvature(ReadOnlySpan<double> x, ReadOnlySpan<double> y, SplineEnds ends, Span<double> curvature)
    {
        using var scratch = new Scratch<double>(x.Length);
        var carried = scratch.Span;
        var (last, joined) = (x.Length - 1, ends == SplineEnds.NotAKnot);
        carried[0] = curvature[0] = curvature[last] = 0;
        for (var i = 1; i < last; i++)
        {
            var (before, after) = (x[i] - x[i - 1], x[i + 1] - x[i]);
            var (below, diagonal, above) = (before, 2 * (before + after), after);
            if (joined && i == 1)
                (diagonal, above) = (diagonal + before * (1 + before / after), above - before * before / after);
            if (joined && i == last - 1)
                (diagonal, below) = (diagonal + after * (1 + after / before), below - after * after / before);
            var bend = 6 * ((y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before);
            var pivot = 1 / (diagonal - below * carried[i - 1]);
            carried[i] = above * pivot;
            curvature[i] = (bend - below * curvature[i - 1]) * pivot;
        }
        for (var i = last - 2; i > 0; i--)
            curvature[i] -= carried[i] * curvature[i + 1];
        if (!joined)
            return;
        curvature[0] = curvature[1] + (curvature[1] - curvature[2]) * (x[1] - x[0]) / (x[2] - x[1]);
        curvature[^1] = curvature[^2] + (curvature[^2] - curvature[^3]) * (x[^1] - x[^2]) / (x[^2] - x[^3]);
    }
}
