namespace AmbientCare.Simulation.Bodies;

/// <summary>
/// Random numbers looked up by index, not drawn in turn, so that a signal is the same however often it is sampled and
/// whatever else is. The mixing function is SplitMix64's (Steele, Lea and Flood, 2014).
/// </summary>
internal readonly struct Chance(long seed)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private readonly ulong key = Mix((ulong)seed);

    /// <summary>An independent source for the named purpose.</summary>
    public Chance For(string purpose) => new((long)purpose.Aggregate(key, (hash, letter) => Mix(hash + letter)));

    public Chance For(long index) => new((long)Bits(index));

    /// <summary>A trait, uniform between its limits and always the same for its name.</summary>
    public double Between(string trait, double low, double high) => low + (high - low) * For(trait).Uniform(0);

    /// <summary>From 0 up to 1.</summary>
    public double Uniform(long index) => (Bits(index) >> 11) / (double)(1UL << 53);

    /// <summary>Bell-shaped with unit variance, and never beyond ±3: the sum of three uniform numbers.</summary>
    public double Bell(long index)
    {
        const ulong Mask = (1 << 21) - 1;
        var bits = Bits(index);
        return 2.0 * ((bits & Mask) + ((bits >> 21) & Mask) + ((bits >> 42) & Mask)) / Mask - 3;
    }

    /// <summary>A smooth curve between -1 and 1 that takes a new value at each whole <paramref name="position"/>.</summary>
    public double Wander(double position)
    {
        var knot = (long)Math.Floor(position);
        var part = position - knot;
        return 2 * double.Lerp(Uniform(knot), Uniform(knot + 1), part * part * (3 - 2 * part)) - 1;
    }

    private ulong Bits(long index) => Mix(key + (ulong)index * GoldenGamma);

    private static ulong Mix(ulong bits)
    {
        bits += GoldenGamma;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
