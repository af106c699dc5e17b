using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Models.FuzzyNetworks;
using AmbientCare.Models.MultiView;

namespace AmbientCare.Care.Multimodal;

public enum MultimodalMethod
{
    FuzzyNetwork,
    MultiView,
}

/// <summary>A feature by name, with its mean and standard deviation in training.</summary>
public sealed record ModelInput(string Feature, double Mean, double Spread);

/// <summary>The views and the way of fusing them that selection chose, and what that way learnt.</summary>
public sealed record FusedViews(Fusion Fusion, string[] Views, Classifier Classifier);

/// <summary>The content of a model file of <c>fuzzy-network</c> or <c>multi-view</c>. It has one of the two parts.</summary>
/// <param name="Levels">From the calmest up.</param>
/// <param name="AgainstBaseline">Its inputs are changes from the person's baseline.</param>
public sealed record MultimodalModel(TrainingSummary TrainedOn, string[] Levels, bool AgainstBaseline, ModelInput[] Inputs)
{
    public const int MostLevels = 10;

    public static readonly ModelFormat<MultimodalModel> Format =
        new("ambientcare-multimodal-model", 1, "a model of fuzzy-network or multi-view", Fault) { Indented = false };

    /// <summary>Who recorded and labelled what it was fitted on.</summary>
    public string? Credit { get; init; }

    public FuzzyNetwork? FuzzyNetwork { get; init; }

    public FusedViews? MultiView { get; init; }

    public MultimodalMethod Method() => FuzzyNetwork is null ? MultimodalMethod.MultiView : MultimodalMethod.FuzzyNetwork;

    public IEnumerable<Modality> Modalities() => Inputs.Select(input => Feature.Named(input.Feature).Modality).Distinct();

    /// <summary>Its inputs out of a whole window's values.</summary>
    public double[] Pick(double[] values) => Array.ConvertAll(Inputs, input => values[Feature.Places[input.Feature]]);

    private static string? Fault(MultimodalModel model)
    {
        if (model.Levels.Length is < 2 or > MostLevels || model.Levels.Any(string.IsNullOrEmpty)
            || model.Levels.Distinct().Count() < model.Levels.Length)
        {
            return $"'levels' needs 2 to {MostLevels} different names";
        }

        if (model.Inputs.Length == 0 || model.Inputs.Any(input => input is not { Spread: > 0 }))
            return "it needs 'inputs', each with a spread above 0";
        if (model.Inputs.FirstOrDefault(input => !Feature.Places.ContainsKey(input.Feature)) is { } unknown)
            return $"there is no feature '{unknown.Feature}'";
        if (model.Inputs.DistinctBy(input => input.Feature).Count() < model.Inputs.Length)
            return "a feature is twice among its 'inputs'";
        if (model.FuzzyNetwork is null == model.MultiView is null)
            return "it needs either 'fuzzyNetwork' or 'multiView'";
        var (inputs, levels) = (model.Inputs.Length, model.Levels.Length);
        return model.FuzzyNetwork?.IsSound(inputs, levels) ?? model.MultiView!.Classifier.IsSound(inputs, levels)
            ? null
            : "its parameters do not fit its inputs and levels";
    }
}
