namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// "If the premise holds, each output is its consequent." A consequent is a constant and then a slope for each of the first so many
/// inputs: all of them in a first-order rule, and none in one that only states a value.
/// </summary>
public sealed record SugenoRule(Clause[] Premise, double[][] Consequents)
{
    internal int Terms => Consequents[0].Length;

    /// <summary>A rule that gives <paramref name="outputs"/> whatever the input, until it learns its slopes.</summary>
    public static SugenoRule Level(IEnumerable<Clause> premise, IEnumerable<double> outputs, int slopes) =>
        new([.. premise], [.. outputs.Select(output => (double[])[output, .. new double[slopes]])]);

    internal double Conclude(int output, double[] input) => Consequents[output][0] + Vectors.Dot(Consequents[output].AsSpan(1), input);
}

/// <summary>
/// Sugeno inference in four layers (Jang, 1993): Gaussian memberships, their product for each rule, normalisation, and the sum of the
/// consequents, each weighted by its rule's share.
/// </summary>
public sealed record SugenoSystem(SugenoRule[] Rules)
{
    internal int Outputs => Rules[0].Consequents.Length;

    /// <summary>How strongly each rule fires; the strengths add up to 1.</summary>
    public double[] Strengths(double[] input)
    {
        var strengths = new double[Rules.Length];
        for (var r = 0; r < Rules.Length; r++)
            strengths[r] = Firing.LogStrength(Rules[r].Premise, input);
        Firing.Normalise(strengths);
        return strengths;
    }

    public double[] Infer(double[] input) => Infer(input, Strengths(input));

    /// <summary>The weighted mean, over the lessons, of the squared errors of all outputs.</summary>
    public double Loss(IReadOnlyList<Lesson> lessons) =>
        lessons.Sum(lesson => lesson.Weight * Vectors.SquaredDistance(Infer(lesson.Input), lesson.Targets))
        / lessons.Sum(lesson => lesson.Weight);

    public SugenoSystem Without(int rule) => new([.. Rules[..rule], .. Rules[(rule + 1)..]]);

    internal double[] Infer(double[] input, double[] strengths)
    {
        var outputs = new double[Outputs];
        for (var o = 0; o < outputs.Length; o++)
        {
            for (var r = 0; r < Rules.Length; r++)
                outputs[o] += strengths[r] * Rules[r].Conclude(o, input);
        }

        return outputs;
    }
}

/// <summary>What a system should give for one input, and how much that matters.</summary>
public sealed record Lesson(double[] Input, double[] Targets, double Weight = 1);
