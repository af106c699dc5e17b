namespace AmbientCare.Models.Fuzzy;

/// <summary>"Input number <paramref name="Input"/> is in <paramref name="Set"/>": one part of a rule's premise.</summary>
public readonly record struct Clause(int Input, GaussianSet Set);

/// <summary>How strongly rules fire, worked in logarithms so that an input far from every rule still has a nearest one.</summary>
public static class Firing
{
    /// <summary>The logarithm of the product of the clauses' degrees. A premise with no clause always holds.</summary>
    public static double LogStrength(ReadOnlySpan<Clause> premise, ReadOnlySpan<double> input)
    {
        var sum = 0.0;
        foreach (var clause in premise)
            sum += clause.Set.LogDegree(input[clause.Input]);
        return sum;
    }

    /// <summary>Turns log strengths, in place, into shares that add up to 1.</summary>
    public static void Normalise(Span<double> logStrengths)
    {
        var (largest, total) = (double.NegativeInfinity, 0.0);
        foreach (var strength in logStrengths)
            largest = Math.Max(largest, strength);
        foreach (ref var strength in logStrengths)
            total += strength = Math.Exp(strength - largest);
        foreach (ref var strength in logStrengths)
            strength /= total;
    }
}
