namespace AmbientCare.Signals.Filters;

/// <summary>A Butterworth filter of even order, as a cascade of <see cref="Biquad"/> sections.</summary>
public sealed class Butterworth
{
    private readonly Biquad[] sections;

    private Butterworth(int order, Func<double, Biquad> sectionOfQ)
    {
        if (order < 2 || order % 2 != 0)
            throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be even and at least 2.");
        sections = new Biquad[order / 2];
        for (var i = 0; i < sections.Length; i++)
            sections[i] = sectionOfQ(0.5 / Math.Cos(Math.PI * (2 * i + 1) / (2 * order)));
    }

    public static Butterworth LowPass(int order, double cutoffHz, double rateHz) => new(order, q => Biquad.LowPass(cutoffHz, rateHz, q));

    public static Butterworth HighPass(int order, double cutoffHz, double rateHz) => new(order, q => Biquad.HighPass(cutoffHz, rateHz, q));

    public double Next(double sample)
    {
        foreach (ref var section in sections.AsSpan())
            sample = section.Next(sample);
        return sample;
    }

    /// <summary>Sets the state as if the input had always been <paramref name="level"/>, so that the start does not ring.</summary>
    public void Settle(double level)
    {
        foreach (ref var section in sections.AsSpan())
            level = section.Settle(level);
    }

    /// <summary>Filters in place, forwards and then backwards, with each end extended by its point reflection.</summary>
    public void ZeroPhase(Span<double> samples)
    {
        if (samples.IsEmpty)
            return;
        var pad = Math.Min(3 * (2 * sections.Length + 1), samples.Length - 1);
        using var scratch = new Scratch<double>(samples.Length + 2 * pad);
        var padded = scratch.Span;
        samples.CopyTo(padded[pad..]);
        for (var i = 1; i <= pad; i++)
        {
            padded[pad - i] = 2 * samples[0] - samples[i];
            padded[^(pad + 1 - i)] = 2 * samples[^1] - samples[^(i + 1)];
        }
        for (var pass = 0; pass < 2; pass++)
        {
            Settle(padded[0]);
            foreach (ref var sample in padded)
                sample = Next(sample);
            padded.Reverse();
        }
        padded.Slice(pad, samples.Length).CopyTo(samples);
    }
}
