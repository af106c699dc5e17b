using System.CommandLine;
using AmbientCare.Care.ModelFiles;

namespace AmbientCare.Cli.Modelling;

/// <summary>Methods that share a kind of model file. <c>train</c>, <c>evaluate</c> and <c>score</c> hand their work to one.</summary>
internal interface IMethodFamily
{
    /// <summary>The values of <c>--method</c> that it answers to.</summary>
    IReadOnlyList<string> Methods { get; }

    ModelFormat Format { get; }

    /// <summary>Its own flags on <c>train</c> and <c>evaluate</c>. They are refused beside another family's method.</summary>
    IReadOnlyList<Option> FittingOptions => [];

    /// <summary>Those on <c>train</c> alone.</summary>
    IReadOnlyList<Option> TrainingOptions => [];

    /// <summary>Those on <c>evaluate</c> alone.</summary>
    IReadOnlyList<Option> EvaluationOptions => [];

    /// <summary>Its own flags on <c>score</c>.</summary>
    IReadOnlyList<Option> ScoringOptions => [];

    Trained Train(ModelRequest request);

    Evaluated Evaluate(ModelRequest request);

    /// <summary>A line for each row that is not a baseline, in order.</summary>
    /// <param name="modelPath">Null for the shipped model.</param>
    IEnumerable<ScoreLine> Score(ModelRequest request, string? modelPath);
}

/// <param name="Summary">For the terminal.</param>
internal sealed record Trained(string ModelJson, string Summary);

/// <param name="Figures">Printed by <c>--json</c>: <c>auc</c>, <c>balancedAccuracy</c>, <c>coverage</c> and whatever else there is.</param>
/// <param name="Page">The HTML of <c>--report</c>.</param>
internal sealed record Evaluated(object Figures, string Text, Func<string> Page);
