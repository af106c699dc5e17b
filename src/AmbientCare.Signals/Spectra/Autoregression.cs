using System.Numerics.Tensors;

namespace AmbientCare.Signals.Spectra;

/// <summary>The spectrum of an autoregressive model, fitted by the Yule–Walker equations and Levinson's recursion.</summary>
internal static class Autoregression
{
    private const int Bins = 1 << 15;

    // Widens every peak to about a bin, so that none falls between two or is magnified by landing on one.
    private const double DampingPerLag = 0.7 * Math.PI / Bins;

    /// <param name="samples">An even series with its mean removed.</param>
    public static Spectrum Of(ReadOnlySpan<double> samples, double rateHz, int order)
    {
        var covariance = new double[order + 1];
        for (var lag = 0; lag <= Math.Min(order, samples.Length); lag++)
            covariance[lag] = TensorPrimitives.Dot(samples[lag..], samples[..^lag]) / samples.Length * Math.Exp(-DampingPerLag * lag);

        var polynomial = new double[2 * Bins + 2];
        polynomial[0] = 1;
        var error = covariance[0];
        for (var m = 1; m <= order && error > 0; m++)
        {
            var previous = polynomial[..(m + 1)];
            var reflection = -previous.Select((coefficient, j) => coefficient * covariance[m - j]).Sum() / error;
            for (var j = 1; j <= m; j++)
                polynomial[j] += reflection * previous[m - j];
            error *= 1 - reflection * reflection;
        }

        var response = Fourier.Forward(polynomial);
        var density = new double[Bins + 1];
        for (var k = 0; k <= Bins; k++)
            density[k] = 2 * error / (rateHz * response[k].Power());
        return new Spectrum(rateHz / (2 * Bins), density);
    }
}
