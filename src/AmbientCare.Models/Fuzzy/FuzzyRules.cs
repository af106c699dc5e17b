namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// A zero-order Sugeno system whose rule i reads "if the input is near <c>Centres[i]</c>, the output is <c>Levels[i]</c>".
/// </summary>
public sealed record FuzzyRules(double[][] Centres, double[] Levels)
{
    /// <summary>How strongly each rule fires; the strengths add up to 1.</summary>
    public double[] Strengths(double[] input) => new Membership(input, Centres).Weights;

    public double Infer(double[] input) => Vectors.Dot(Strengths(input), Levels);

    /// <summary>Each parameter's mean over several states of the same rules (Polyak and Juditsky, 1992).</summary>
    public static FuzzyRules Mean(IReadOnlyList<FuzzyRules> states) => new(
        [.. states[0].Centres.Select((centre, i) => centre.Select((_, d) => states.Average(state => state.Centres[i][d])).ToArray())],
        [.. states[0].Levels.Select((_, i) => states.Average(state => state.Levels[i]))]);
}
