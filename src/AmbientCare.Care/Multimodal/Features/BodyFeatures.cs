using AmbientCare.Care.Detectors;
using AmbientCare.Signals.Skin;

namespace AmbientCare.Care.Multimodal.Features;

/// <summary>The skin's view and the heart's two. Most are logarithms, so that a change against a baseline is a ratio.</summary>
internal static class BodyFeatures
{
    private static readonly (Feature Feature, Func<SkinMeasures, double> Of)[] OfSkin =
    [
        (OnSkin("level", "skin conductance"), skin => Math.Log(skin.LevelMicrosiemens + 0.05)),
        (OnSkin("trend", "the rise of skin conductance"), skin => Math.Tanh(skin.TrendPerMinute / 0.05)),
        (OnSkin("responses", "the rate of skin responses"), skin => Math.Log(skin.ResponsesPerMinute + 1)),
        (OnSkin("response-size", "the size of skin responses"), skin => Math.Log(skin.ResponseMicrosiemens + 0.01)),
    ];

    private static readonly (Feature Feature, Func<HeartWindow, double?> Of)[] OfHeart =
    [
        (InTime("rate", "heart rate"), heart => heart.HeartRateLast60s ?? heart.HeartRate),
        (InTime("rmssd", "beat-to-beat variability"), heart => heart.RmssdLast60s ?? heart.Rmssd),
        (InTime("sdnn", "overall heart variability"), heart => heart.Sdnn),
        (InFrequency("p1", "slow heart-rate power"), heart => heart.Wavelet?.P1),
        (InFrequency("p2", "sympathetic power"), heart => heart.Wavelet?.P2),
        (InFrequency("p3", "vagal power"), heart => heart.Wavelet?.P3),
        (InFrequency("svi", "the sympathovagal index"), heart => heart.Wavelet?.Svi),
    ];

    public static IEnumerable<Feature> Skin => OfSkin.Select(each => each.Feature);

    public static IEnumerable<Feature> Heart => OfHeart.Select(each => each.Feature);

    public static void Add(SkinMeasures skin, FeatureMeans means)
    {
        foreach (var (feature, of) in OfSkin)
            means.Add(feature, of(skin));
    }

    public static void Add(HeartWindow heart, FeatureMeans means)
    {
        foreach (var (feature, of) in OfHeart)
            means.Add(feature, Math.Log(of(heart) ?? double.NaN));
    }

    private static Feature OnSkin(string name, string words) => new($"skin.{name}", words, "skin", Modality.Skin, Spectral: false);

    private static Feature InTime(string name, string words) => new($"heart.{name}", words, "heart-time", Modality.Heart, Spectral: false);

    private static Feature InFrequency(string name, string words) =>
        new($"heart.{name}", words, "heart-frequency", Modality.Heart, Spectral: true);
}
