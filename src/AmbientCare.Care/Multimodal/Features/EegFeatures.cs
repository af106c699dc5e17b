using AmbientCare.Signals.Eeg;

namespace AmbientCare.Care.Multimodal.Features;

/// <summary>
/// The four EEG views of Barajas Montiel and Reyes García (INAOE report CCC-23-001, 2023). They depart in averaging the channels of
/// each region of the scalp, so that a model fits other headsets, in taking logarithms, and in adding each band's share.
/// </summary>
internal static class EegFeatures
{
    private const string Bands = "eeg-bands";

    private static readonly (string Name, string Words, string View, Func<EegSummary, Moments> Of)[] Measures =
    [
        ("theta", "theta power", Bands, summary => summary.Theta),
        ("alpha", "alpha power", Bands, summary => summary.Alpha),
        ("beta", "beta power", Bands, summary => summary.Beta),
        ("frequency", "mean frequency", "eeg-frequency", summary => summary.MeanFrequencyHz),
        ("activity", "EEG activity", "eeg-hjorth", summary => summary.Activity),
        ("mobility", "EEG mobility", "eeg-hjorth", summary => summary.Mobility),
        ("complexity", "EEG complexity", "eeg-hjorth", summary => summary.Complexity),
        ("entropy", "EEG entropy", "eeg-entropy", summary => summary.EntropyBits),
    ];

    private static readonly (string Name, string Words, Func<Moments, double> Of)[] Statistics =
    [
        ("mean", "", moments => Math.Log(moments.Mean)),
        ("maximum", "the peak of ", moments => Math.Log(moments.Maximum)),
        ("deviation", "the spread of ", moments => Math.Log(moments.StandardDeviation)),
        ("variance", "the variance of ", moments => Math.Log(moments.Variance)),
        ("skewness", "the skewness of ", moments => moments.Skewness),
        ("kurtosis", "the kurtosis of ", moments => moments.Kurtosis),
    ];

    private static readonly (string Name, Func<string, string> Words, string View, Func<EegSummary, double> Of)[] OfARegion =
    [
        .. from measure in Measures
           from statistic in Statistics
           select Entry(
               $"{measure.Name}.{statistic.Name}",
               region => $"{statistic.Words}{region}{measure.Words}",
               measure.View,
               summary => statistic.Of(measure.Of(summary))),
        .. from band in Measures
           where band.View == Bands
           select Entry(
               $"{band.Name}.share",
               region => $"the {region}{band.Name} share",
               Bands,
               summary => Math.Log(band.Of(summary).Mean / (summary.Theta.Mean + summary.Alpha.Mean + summary.Beta.Mean))),
    ];

    public static IReadOnlyList<Feature> All { get; } =
    [
        .. from region in Enum.GetValues<ScalpRegion>()
           let name = Contracts.Wire.NameOf(region)
           from each in OfARegion
           let words = each.Words(region == ScalpRegion.Unplaced ? "" : $"{name} ")
           select new Feature($"eeg.{name}.{each.Name}", words, each.View, Modality.Eeg, each.View is Bands or "eeg-frequency"),
    ];

    public static void Add(string channel, EegSummary summary, FeatureMeans means)
    {
        var first = (int)Scalp.RegionOf(channel) * OfARegion.Length;
        for (var i = 0; i < OfARegion.Length; i++)
            means.Add(All[first + i], OfARegion[i].Of(summary));
    }

    private static (string, Func<string, string>, string, Func<EegSummary, double>) Entry(
        string name, Func<string, string> words, string view, Func<EegSummary, double> of) => (name, words, view, of);
}
