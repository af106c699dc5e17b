namespace AmbientCare.Signals.Tests;

/// <summary>For tests whose expected values come from a literal NumPy and SciPy version of a method, run on the same input.</summary>
internal static class Reference
{
    /// <summary>Uniform noise from −0.5 to 0.5 by Park and Miller's generator, which any language reproduces exactly.</summary>
    public static double[] Noise(int count)
    {
        var state = 1L;
        return [.. Enumerable.Range(0, count).Select(_ => (state = state * 48271 % int.MaxValue) / (double)int.MaxValue - 0.5)];
    }

    public static void AssertWithin(double share, double[] expected, params double[] actual) =>
        Assert.Equal(expected, actual, (wanted, got) => Math.Abs(got - wanted) <= share * Math.Abs(wanted));
}
