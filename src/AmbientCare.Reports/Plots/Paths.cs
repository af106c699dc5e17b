using System.Globalization;
using System.Text;

namespace AmbientCare.Reports.Plots;

/// <summary>SVG geometry, thinned to what a screen can show.</summary>
internal static class Paths
{
    /// <summary>
    /// Of each run of points within one column of pixels only the first, lowest, highest and last are kept, which draws the same
    /// picture (M4; Jugel et al., VLDB 2014). A break narrower than a pixel is closed.
    /// </summary>
    public static string Line(IReadOnlyList<(double X, double Y)> points, Frame frame)
    {
        var path = new StringBuilder();
        var run = new List<(double X, double Y)>();
        var (penUp, broken) = (true, false);
        foreach (var point in points)
        {
            var pixel = (X: frame.X(point.X), Y: frame.Y(point.Y));
            if (!double.IsFinite(pixel.X + pixel.Y))
            {
                broken = true;
                continue;
            }

            if (run.Count > 0 && Math.Floor(pixel.X) != Math.Floor(run[0].X))
            {
                Draw(path, run, penUp);
                penUp = broken;
            }

            run.Add(pixel);
            broken = false;
        }

        if (run.Count > 0)
            Draw(path, run, penUp);
        return path.ToString();
    }

    /// <summary>Strokes of no length, which round caps turn into dots; one for all the points that would hide each other.</summary>
    public static string Dots(IReadOnlyList<(double X, double Y)> points, Frame frame, double diameter) =>
        string.Concat(points.Select(point => (X: frame.X(point.X), Y: frame.Y(point.Y)))
            .Where(pixel => pixel.X >= 0 && pixel.X <= frame.Width && pixel.Y >= 0 && pixel.Y <= frame.Height)
            .DistinctBy(pixel => ((int)(pixel.X / diameter * 1.5), (int)(pixel.Y / diameter * 1.5)))
            .Select(pixel => $"M{pixel.X} {pixel.Y}h0"));

    /// <summary>A line between each two of the points, once for all that fall on the same pixels.</summary>
    public static string Strokes(IReadOnlyList<(double X, double Y)> ends, Frame frame) => string.Concat(ends.Chunk(2)
        .Select(pair => $"M{frame.X(pair[0].X):0} {frame.Y(pair[0].Y):0}L{frame.X(pair[1].X):0} {frame.Y(pair[1].Y):0}").Distinct());

    public static string Rectangle((double X, double Y) from, (double X, double Y) to, Frame frame)
    {
        var (x1, y1, x2, y2) = (frame.X(from.X), frame.Y(from.Y), frame.X(to.X), frame.Y(to.Y));
        return $"x=\"{Math.Min(x1, x2)}\" y=\"{Math.Min(y1, y2)}\" " +
            $"width=\"{Math.Max(1, Math.Abs(x2 - x1)):0.#}\" height=\"{Math.Max(1, Math.Abs(y2 - y1)):0.#}\"";
    }

    private static void Draw(StringBuilder path, List<(double X, double Y)> run, bool penUp)
    {
        if (penUp)
            path.Append(CultureInfo.InvariantCulture, $"M{run[0].X} {run[0].Y}");
        int[] kept = [0, run.IndexOf(run.MinBy(pixel => pixel.Y)), run.IndexOf(run.MaxBy(pixel => pixel.Y)), run.Count - 1];
        foreach (var place in kept.Distinct().Order())
            path.Append(CultureInfo.InvariantCulture, $"L{run[place].X} {run[place].Y}");
        run.Clear();
    }
}
