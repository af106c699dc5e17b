using AmbientCare.Models.Fuzzy;
using AmbientCare.Models.Views;

namespace AmbientCare.Models.MultiView;

/// <summary>Two linear machines that tell <paramref name="Above"/> from <paramref name="Below"/>. Each ends with its bias.</summary>
public sealed record MachinePair(int Above, int Below, double[] One, double[] Other);

/// <summary>
/// SVM-2K (Farquhar, Hardoon, Meng, Shawe-Taylor and Szedmak, 2005): a support vector machine for each of two views, trained together
/// at a price for outputs more than ε apart, and averaged. It departs in having linear kernels, biases that are penalised as weights
/// are, and a pair of machines for each pair of classes.
/// </summary>
public sealed record Svm2K(int[] One, int[] Other, int Classes, MachinePair[] Pairs) : Classifier
{
    private const double Epsilon = 0.25;
    private const double MarginPrice = 0.5;
    private const double UsualDisagreementPrice = 0.1;
    private const int MostPasses = 100;
    private const double SettledStep = 1e-4;

    /// <summary>An output of 1, on the margin, is taken as odds of about 7 to 1.</summary>
    private const double LogOddsAtMargin = 2;

    public static Svm2K Fit(Dataset data, View one, View other, double disagreementPrice = UsualDisagreementPrice)
    {
        var cases = data.Labelled();
        var pairs = from above in Enumerable.Range(0, data.Classes)
                    from below in Enumerable.Range(0, above)
                    let both = Array.FindAll(cases, each => each.Class == above || each.Class == below)
                    let weights =
                        Minimise([.. Hinges(both, above, one, other, disagreementPrice)], one.Inputs.Length + other.Inputs.Length + 2)
                    select new MachinePair(above, below, weights[..(one.Inputs.Length + 1)], weights[(one.Inputs.Length + 1)..]);
        return new(one.Inputs, other.Inputs, data.Classes, [.. pairs]);
    }

    /// <summary>Each view's output for a pair of classes; null where the view is missing.</summary>
    public double?[] Outputs(MachinePair pair, double[] inputs) =>
    [
        AnyIn(One, inputs) ? Vectors.Dot(pair.One, WithBias(One, inputs)) : null,
        AnyIn(Other, inputs) ? Vectors.Dot(pair.Other, WithBias(Other, inputs)) : null,
    ];

    public override double[]? Chances(double[] inputs)
    {
        var logs = new double[Classes];
        foreach (var pair in Pairs)
        {
            if (LogOddsAtMargin * Outputs(pair, inputs).Average() is not { } odds)
                return null;
            logs[pair.Above] -= SoftPlus(-odds);
            logs[pair.Below] -= SoftPlus(odds);
        }

        Firing.Normalise(logs);
        return logs;
    }

    public override bool IsSound(int inputs, int classes) => Classes == classes && AreAmong(One, inputs) && AreAmong(Other, inputs)
        && Pairs.All(pair => pair is { Below: >= 0 } && pair.Above > pair.Below && pair.Above < classes
            && pair.One.Length == One.Length + 1 && pair.Other.Length == Other.Length + 1);

    private static double SoftPlus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private static double[] WithBias(int[] used, double[] inputs) => [.. used.Select(input => OrMean(inputs[input])), 1];

    /// <summary>Over both machines' weights laid end to end, two margins and two bounds on the disagreement for each case.</summary>
    private static IEnumerable<Hinge> Hinges(Instance[] cases, int above, View one, View other, double disagreementPrice)
    {
        foreach (var (each, share) in cases.Zip(Dataset.BalancingWeights(cases)))
        {
            var (sign, weight) = (each.Class == above ? 1 : -1, share * cases.Length);
            double[] Row(int ofOne, int ofOther) =>
                [.. WithBias(one.Inputs, each.Inputs).Select(x => ofOne * x),
                    .. WithBias(other.Inputs, each.Inputs).Select(x => ofOther * x)];
            if (one.IsIn(each.Inputs))
                yield return new(Row(sign, 0), 1, weight * MarginPrice);
            if (other.IsIn(each.Inputs))
                yield return new(Row(0, sign), 1, weight * MarginPrice);
            if (!one.IsIn(each.Inputs) || !other.IsIn(each.Inputs))
                continue;
            yield return new(Row(1, -1), -Epsilon, weight * disagreementPrice);
            yield return new(Row(-1, 1), -Epsilon, weight * disagreementPrice);
        }
    }

    /// <summary>
    /// Minimises ‖w‖²/2 plus the hinges, by coordinate descent on the dual (Hsieh, Chang, Lin, Keerthi and Sundararajan, 2008).
    /// </summary>
    private static double[] Minimise(Hinge[] hinges, int size)
    {
        var (weights, random, largestStep) = (new double[size], new Random(1), double.PositiveInfinity);
        for (var pass = 0; pass < MostPasses && largestStep > SettledStep; pass++)
        {
            random.Shuffle(hinges);
            largestStep = 0;
            foreach (var hinge in hinges)
            {
                var free = hinge.Dual + ((hinge.Least - Vectors.Dot(hinge.Row, weights)) / Vectors.Dot(hinge.Row, hinge.Row));
                var step = Math.Clamp(free, 0, hinge.Price) - hinge.Dual;
                (hinge.Dual, largestStep) = (hinge.Dual + step, Math.Max(largestStep, Math.Abs(step)));
                for (var i = 0; i < size; i++)
                    weights[i] += step * hinge.Row[i];
            }
        }

        return weights;
    }

    /// <summary>A cost of <paramref name="Price"/> for each unit by which row · w falls short of <paramref name="Least"/>.</summary>
    private sealed record Hinge(double[] Row, double Least, double Price)
    {
        public double Dual { get; set; }
    }
}
