using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Models.Fuzzy;
using AmbientCare.Models.Linear;
using MathNet.Numerics;

namespace AmbientCare.Care.Stress.Scoring;

public enum StressMethod
{
    Fused,
    HrvFuzzy,
    PpgChaos,
}

/// <summary>The fitted parameters of one method.</summary>
public interface IModelPart
{
    Measure[] Inputs { get; }

    /// <summary>From 0 to 100; null if the comparison lacks what the method needs.</summary>
    double? Score(Comparison comparison);
}

/// <summary>
/// A boundary between rest and stress, whose score is the chance of stress if the two are equally likely beforehand. It serves
/// <c>fused</c>, and in the plane of d^r and h_f it is the classifier of Fujimoto and Yamaguchi. A missing input counts as unchanged.
/// </summary>
/// <param name="RestLogOdds">
/// The mean over the rows of rest that it was fitted on. People are a little keyed up in their first minutes with a sensor, so rest
/// scores below a short baseline. A settled baseline is that rest itself, and no change from it must score the same.
/// </param>
public sealed record Boundary(Measure[] Inputs, Logistic Odds, double RestLogOdds) : IModelPart
{
    public double? Score(Comparison comparison) => HasEnough(comparison)
        ? 100 * SpecialFunctions.Logistic(Odds.LogOdds(comparison.Changes(Inputs)) + (comparison.Settled * (RestLogOdds - Odds.Intercept)))
        : null;

    /// <summary>
    /// One lesser measure is scored if it is all there is, but cannot stand in for a sensor that is failing or not yet learnt.
    /// </summary>
    private bool HasEnough(Comparison comparison) => Inputs.Count(comparison.Has) switch
    {
        0 => false,
        1 when !comparison.Has(Measure.HeartRate) => comparison.Moment.Fault is null && !comparison.Moment[Measure.HeartRate].Exists,
        _ => true,
    };
}

/// <summary>The fuzzy model of Kumar et al. (2007). The rules' levels run from 0 to 1.</summary>
public sealed record FuzzyStress(Measure[] Inputs, FuzzyRules Rules) : IModelPart
{
    public double? Score(Comparison comparison) => Array.TrueForAll(Inputs, comparison.Has) ? ScoreAt(comparison.Changes(Inputs)) : null;

    public double ScoreAt(double[] changes) => Math.Clamp(100 * Rules.Infer(changes), 0, 100);
}

/// <summary>What a model was fitted on. <paramref name="Sets"/> names the folder of each manifest.</summary>
public sealed record TrainingSummary(IReadOnlyList<string> Sets, int People, int Rows);
