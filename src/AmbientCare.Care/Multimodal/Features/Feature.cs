using AmbientCare.Models.Views;

namespace AmbientCare.Care.Multimodal.Features;

public enum Modality
{
    Eeg,
    Skin,
    Heart,
}

/// <summary>One number that a multimodal model can take as an input.</summary>
/// <param name="Name">What a model file calls it, for ever.</param>
/// <param name="Words">What a rule calls it.</param>
public sealed record Feature(string Name, string Words, string View, Modality Modality, bool Spectral)
{
    /// <summary>A window's values are in this order.</summary>
    public static IReadOnlyList<Feature> All { get; } = [.. EegFeatures.All, .. BodyFeatures.Skin, .. BodyFeatures.Heart];

    /// <summary>Each feature's place in <see cref="All"/>, by name.</summary>
    public static IReadOnlyDictionary<string, int> Places { get; } = All.Index().ToDictionary(each => each.Item.Name, each => each.Index);

    public static IReadOnlyList<View> Views { get; } =
    [
        .. All.GroupBy(feature => feature.View).Select(view =>
            new View(view.Key, $"{view.First().Modality}", view.First().Spectral, [.. view.Select(feature => Places[feature.Name])])),
    ];

    public static Feature Named(string name) => All[Places[name]];
}
