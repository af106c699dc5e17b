using AmbientCare.Care.Detectors;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Multimodal;

/// <summary>The models to describe a person by: a user's own, or the shipped ones of a method, each for other signals.</summary>
public sealed class ModelShelf(params IReadOnlyList<MultimodalModel> models)
{
    /// <summary>EEG and heart against a baseline, skin and heart against a baseline, and EEG with none.</summary>
    private static readonly string[] ShippedSets = ["arithmetic", "wrist", "levels"];

    private static readonly Dictionary<MultimodalMethod, Lazy<ModelShelf>> ShippedShelves = Enum.GetValues<MultimodalMethod>().ToDictionary(
        method => method,
        method => new Lazy<ModelShelf>(() =>
            new([.. ShippedSets.Select(set => MultimodalModel.Format.Shipped($"{Wire.NameOf(method)}-{set}.json"))])));

    public IReadOnlyList<MultimodalModel> Models => models;

    public static ModelShelf Shipped(MultimodalMethod method) => ShippedShelves[method].Value;

    /// <exception cref="InvalidDataException">The file is not a model that can be used, or not one of that method.</exception>
    public static ModelShelf Load(string path, MultimodalMethod? method = null)
    {
        var model = MultimodalModel.Format.Read(path);
        return method is null || method == model.Method()
            ? new(model)
            : throw new InvalidDataException($"{path}: it is a model of {Wire.NameOf(model.Method())}. Leave out --method.");
    }

    /// <summary>By the first of the models that can use the most signals. If none can use any, the reason is the nearest one's.</summary>
    /// <param name="baseline">The person's values at rest, as in a window; null if they have none.</param>
    public StressDescription Describe(ViewWindow window, double[]? baseline)
    {
        var answers = from model in models
                      let description = Describer.Describe(model, window, baseline is null ? null : model.Pick(baseline))
                      let shareMeasured = model.Pick(window.Values).Count(double.IsFinite) / (double)model.Inputs.Length
                      select (description, Merit: description.Level is null ? shareMeasured - 1 : description.Signals.Count);
        return answers.MaxBy(answer => answer.Merit).description;
    }

    /// <summary>
    /// The model for someone who wears these sensors, if there is one. The heart alone is left to the usual stress score, unless
    /// a model is of nothing else.
    /// </summary>
    internal MultimodalModel? For(IReadOnlyCollection<Modality> worn)
    {
        bool Suits(MultimodalModel model) =>
            model.Modalities().Any(each => each != Modality.Heart && worn.Contains(each)) || model.Modalities().All(worn.Contains);
        return models.Where(Suits).MaxBy(model => model.Modalities().Count(worn.Contains));
    }
}
