using System.Numerics;
using System.Numerics.Tensors;

namespace AmbientCare.Signals.Spectra;

/// <summary>
/// The Lomb–Scargle periodogram of unevenly spaced values, in the fast form of Press and Rybicki (Astrophys. J. 338, 1989):
/// each value is spread over four points of an even grid, so that two FFTs give every trigonometric sum.
/// </summary>
internal static class LombScargle
{
    private const int GridPointsPerCycle = 8;

    public static Spectrum Of(ReadOnlySpan<double> seconds, ReadOnlySpan<double> values, double toHz)
    {
        var (span, mean) = (seconds[^1] - seconds[0], TensorPrimitives.Average(values));
        var gridHz = GridPointsPerCycle * toHz;
        // Bins closer than 1/span matter only while a band holds few of them.
        var size = Fourier.LengthFor((int)(gridHz * (span + Math.Min(3 * span, 3600))));
        var (grid, count) = (new double[size + 2], size / GridPointsPerCycle + 1);

        for (var i = 0; i < values.Length; i++)
            Spread(values[i] - mean, (seconds[i] - seconds[0]) * gridHz, grid.AsSpan(0, size));
        var sums = Fourier.Forward(grid)[..count].ToArray();
        Array.Clear(grid);
        foreach (var time in seconds)
            Spread(1, 2 * (time - seconds[0]) * gridHz, grid.AsSpan(0, size));
        var doubled = Fourier.Forward(grid);

        var density = new double[count];
        for (var k = 1; k < count; k++)
            density[k] = FittedPower(sums[k], doubled[k], values.Length) * span / (values.Length - 1);
        return new Spectrum(gridHz / size, density);
    }

    /// <summary>The sum of squares that the best sinusoid explains, from Σy·e^(−iωt) and Σe^(−2iωt).</summary>
    private static double FittedPower(Complex sum, Complex doubled, int count)
    {
        var turned = sum * Complex.FromPolarCoordinates(1, -doubled.Phase / 2);
        // Near 0 Hz and half the beat rate the sine term is undetermined; the floor keeps rounding errors from being magnified.
        var (cosines, sines) = ((count + doubled.Magnitude) / 2, Math.Max((count - doubled.Magnitude) / 2, 0.05 * count));
        return turned.Real * turned.Real / cosines + turned.Imaginary * turned.Imaginary / sines;
    }

    private static void Spread(double value, double position, Span<double> grid)
    {
        var (at, wrap) = ((int)position, grid.Length - 1);
        var t = position - at;
        grid[(at - 1) & wrap] -= value * t * (t - 1) * (t - 2) / 6;
        grid[at & wrap] += value * (t + 1) * (t - 1) * (t - 2) / 2;
        grid[(at + 1) & wrap] -= value * (t + 1) * t * (t - 2) / 2;
        grid[(at + 2) & wrap] += value * (t + 1) * t * (t - 1) / 6;
    }
}
