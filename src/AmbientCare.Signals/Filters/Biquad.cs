namespace AmbientCare.Signals.Filters;

/// <summary>One second-order section with its state, in transposed direct form II. Mutable: keep it in a field or an array.</summary>
public struct Biquad
{
    private readonly double b0, b1, b2, a1, a2;
    private double first, second;

    private Biquad(double outer, double middle, double warped, double q)
    {
        var scale = 1 / (1 + warped / q + warped * warped);
        (b0, b1, b2) = (outer * scale, middle * scale, outer * scale);
        (a1, a2) = (2 * (warped * warped - 1) * scale, (1 - warped / q + warped * warped) * scale);
    }

    /// <summary>The <c>q</c> of a second-order Butterworth filter.</summary>
    public const double FlatQ = 0.7071067811865476;

    public static Biquad LowPass(double cutoffHz, double rateHz, double q = FlatQ)
    {
        var warped = Prewarp(cutoffHz, rateHz);
        return new Biquad(warped * warped, 2 * warped * warped, warped, q);
    }

    public static Biquad HighPass(double cutoffHz, double rateHz, double q = FlatQ) => new(1, -2, Prewarp(cutoffHz, rateHz), q);

    public double Next(double sample)
    {
        var output = b0 * sample + first;
        first = b1 * sample + second - a1 * output;
        second = b2 * sample - a2 * output;
        return output;
    }

    /// <summary>Sets the state as if the input had always been <paramref name="level"/>, and returns the output it would give.</summary>
    public double Settle(double level)
    {
        var output = level * (b0 + b1 + b2) / (1 + a1 + a2);
        first = output - b0 * level;
        second = b2 * level - a2 * output;
        return output;
    }

    private static double Prewarp(double cutoffHz, double rateHz)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cutoffHz);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(cutoffHz, rateHz / 2);
        return Math.Tan(Math.PI * cutoffHz / rateHz);
    }
}
