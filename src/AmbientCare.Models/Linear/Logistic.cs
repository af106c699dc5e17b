using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Models.Linear;

/// <summary>One case to learn from: its inputs, whether it is positive, and how much it counts.</summary>
public sealed record Example(double[] Inputs, bool Positive, double Weight = 1);

/// <summary>A straight boundary between two classes, with the odds that its distance stands for.</summary>
public sealed record Logistic(double Intercept, double[] Slopes)
{
    private const int MaxIterations = 100;
    private const double SettledStep = 1e-10;

    /// <summary>Keeps the intercept finite when the examples are all of one class.</summary>
    private const double InterceptRidge = 1e-3;

    public double LogOdds(double[] inputs) => Intercept + Vectors.Dot(Slopes, inputs);

    /// <summary>
    /// Maximum likelihood by Newton's method, less <paramref name="ridge"/>/2 times each slope's squared distance from its prior.
    /// </summary>
    /// <param name="prior">The slopes to expect in the absence of evidence; zero if not given.</param>
    public static Logistic Fit(IReadOnlyList<Example> examples, double ridge, double[]? prior = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(examples.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(ridge);
        var size = examples[0].Inputs.Length + 1;
        var design = Matrix<double>.Build.Dense(examples.Count, size, (row, column) => column == 0 ? 1 : examples[row].Inputs[column - 1]);
        var penalty = Vector<double>.Build.Dense(size, i => i == 0 ? InterceptRidge : ridge);
        var expected = Vector<double>.Build.Dense(size, i => i == 0 ? 0 : prior?[i - 1] ?? 0);
        var fitted = Vector<double>.Build.Dense(size);
        for (var i = 0; i < MaxIterations; i++)
        {
            var chances = (design * fitted).Map(SpecialFunctions.Logistic);
            var misses = chances.MapIndexed((row, chance) => examples[row].Weight * (chance - (examples[row].Positive ? 1 : 0)));
            var weighted = design.MapIndexed((row, _, value) => value * examples[row].Weight * chances[row] * (1 - chances[row]));
            var curvature = design.TransposeThisAndMultiply(weighted) + Matrix<double>.Build.DenseOfDiagonalVector(penalty);
            var step = curvature.Cholesky().Solve(design.TransposeThisAndMultiply(misses) + penalty.PointwiseMultiply(fitted - expected));

            // Far from the optimum the curvature vanishes and a full step overshoots.
            fitted -= step / Math.Max(1, (design * step).InfinityNorm() / 4);
            if (step.InfinityNorm() < SettledStep)
                break;
        }

        return new(fitted[0], [.. fitted.Skip(1)]);
    }
}
