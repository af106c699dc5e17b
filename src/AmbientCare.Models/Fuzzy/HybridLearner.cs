using MathNet.Numerics.LinearAlgebra;

namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// ANFIS hybrid learning (Jang, IEEE Transactions on Systems, Man, and Cybernetics 23(3), 1993): least squares for the consequents,
/// then a step of fixed length down the gradient for the memberships. It departs from the paper in a ridge, in moving centres by shares
/// of their widths so that inputs need no common scale, and in halving a step that would raise the loss.
/// </summary>
/// <param name="Ridge">How firmly slopes are held to those that the rules came with. Constants are held a hundredth as firmly.</param>
/// <param name="Step">The length of the first step, in widths.</param>
public sealed record HybridLearner(double Ridge, double Step = 0.1)
{
    private const double ConstantsRidgeShare = 0.01, ShortestStepShare = 1.0 / 32;

    /// <summary>The system after each epoch, the first being least squares alone. It ends when no step lowers the loss.</summary>
    public IEnumerable<SugenoSystem> Epochs(SugenoSystem start, IReadOnlyList<Lesson> lessons)
    {
        var (system, step) = (WithBestConsequents(start, lessons), Step);
        yield return system;

        // A lone rule fires in full wherever its premise lies.
        for (var loss = system.Loss(lessons); system.Rules.Length > 1 && step >= Step * ShortestStepShare;)
        {
            var moved = Descend(system, Gradient(system, lessons), step)
                .Zip(start.Rules, (premise, rule) => rule with { Premise = premise });
            var tried = WithBestConsequents(new([.. moved]), lessons);
            if (tried.Loss(lessons) is var lower && lower < loss)
            {
                (system, loss) = (tried, lower);
                yield return system;
            }
            else
            {
                step /= 2;
            }
        }
    }

    /// <summary>The slopes of <see cref="SugenoSystem.Loss"/>, for each clause of each rule.</summary>
    internal static (double OverCentre, double OverLogWidth)[][] Gradient(SugenoSystem system, IReadOnlyList<Lesson> lessons)
    {
        var gradient = Array.ConvertAll(system.Rules, rule => new (double OverCentre, double OverLogWidth)[rule.Premise.Length]);
        var total = lessons.Sum(lesson => lesson.Weight);
        foreach (var (input, targets, weight) in lessons)
        {
            var strengths = system.Strengths(input);
            var outputs = system.Infer(input, strengths);
            for (var r = 0; r < strengths.Length; r++)
            {
                var (rule, overLogStrength) = (system.Rules[r], 0.0);
                for (var o = 0; o < outputs.Length; o++)
                    overLogStrength += (outputs[o] - targets[o]) * (rule.Conclude(o, input) - outputs[o]);
                overLogStrength *= 2 * weight / total * strengths[r];
                for (var c = 0; c < rule.Premise.Length; c++)
                {
                    var (overCentre, overLogWidth) = rule.Premise[c].Set.LogSlopes(input[rule.Premise[c].Input]);
                    gradient[r][c].OverCentre += overLogStrength * overCentre;
                    gradient[r][c].OverLogWidth += overLogStrength * overLogWidth;
                }
            }
        }

        return gradient;
    }

    private static IEnumerable<Clause[]> Descend(SugenoSystem system, (double OverCentre, double OverLogWidth)[][] gradient, double step)
    {
        var inWidths = system.Rules.Select((rule, r) => rule.Premise.Select((clause, c) =>
            (Clause: clause, Centre: gradient[r][c].OverCentre * clause.Set.Width, Width: gradient[r][c].OverLogWidth))
            .ToArray()).ToArray();
        var length = Math.Sqrt(inWidths.Sum(rule => rule.Sum(slope => (slope.Centre * slope.Centre) + (slope.Width * slope.Width))));
        var scale = length > 0 ? -step / length : 0;
        return inWidths.Select(rule => Array.ConvertAll(rule, slope => slope.Clause with
        {
            Set = slope.Clause.Set.Moved(scale * slope.Centre * slope.Clause.Set.Width, scale * slope.Width),
        }));
    }

    /// <summary>Solves the normal equations for the change in every consequent, since the ridge pulls that change to zero.</summary>
    private SugenoSystem WithBestConsequents(SugenoSystem system, IReadOnlyList<Lesson> lessons)
    {
        var (size, total) = (system.Rules.Sum(rule => rule.Terms), lessons.Sum(lesson => lesson.Weight));
        var (gram, moments, terms) = (new double[size * size], new double[size * system.Outputs], new double[size]);
        foreach (var (input, targets, weight) in lessons)
        {
            var strengths = system.Strengths(input);
            var outputs = system.Infer(input, strengths);
            FillTerms(terms, system, strengths, input);
            for (var i = 0; i < size; i++)
                Vectors.AddScaled(gram.AsSpan((i * size) + i, size - i), weight / total * terms[i], terms.AsSpan(i));
            for (var o = 0; o < outputs.Length; o++)
                Vectors.AddScaled(moments.AsSpan(o * size, size), weight / total * (targets[o] - outputs[o]), terms);
        }

        double[] ridges =
            [.. system.Rules.SelectMany(rule => Enumerable.Repeat(Ridge, rule.Terms - 1).Prepend(Ridge * ConstantsRidgeShare))];
        double Entry(int i, int j) => gram[(Math.Min(i, j) * size) + Math.Max(i, j)] + (i == j ? ridges[i] : 0);
        var changes = Matrix<double>.Build.Dense(size, size, Entry)
            .Cholesky().Solve(Matrix<double>.Build.Dense(size, system.Outputs, moments));
        return new([.. system.Rules.Select((rule, r) => Changed(rule, changes, system.Rules.Take(r).Sum(earlier => earlier.Terms)))]);
    }

    private static void FillTerms(Span<double> terms, SugenoSystem system, double[] strengths, double[] input)
    {
        for (int r = 0, at = 0; r < strengths.Length; r++)
        {
            terms[at++] = strengths[r];
            for (var i = 0; i < system.Rules[r].Terms - 1; i++)
                terms[at++] = strengths[r] * input[i];
        }
    }

    private static SugenoRule Changed(SugenoRule rule, Matrix<double> changes, int firstRow) => rule with
    {
        Consequents = [.. rule.Consequents.Select((terms, o) => terms.Select((term, i) => term + changes[firstRow + i, o]).ToArray())],
    };
}
