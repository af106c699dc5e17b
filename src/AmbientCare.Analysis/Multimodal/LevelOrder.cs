using System.Globalization;
using AmbientCare.Analysis.Manifests;

namespace AmbientCare.Analysis.Multimodal;

/// <summary>Puts a manifest's labels in order from the calmest up, which a score from 0 to 100 needs.</summary>
internal static class LevelOrder
{
    private static readonly string[] Known =
    [
        "none", "relaxed", "calm", "rest", "low", "easy", "neutral", "mild", "medium", "moderate", "concentrating", "hard", "stress",
        "stressed", "high", "severe",
    ];

    /// <summary>By their words, or as numbers, or by their mean rating, or else as they first appear.</summary>
    public static string[] Of(IEnumerable<ManifestRow> rows)
    {
        var labels = rows.Where(row => row.Label != "").GroupBy(row => row.Label).ToList();
        Func<IGrouping<string, ManifestRow>, double?>[] ranks =
        [
            label => Array.IndexOf(Known, label.Key) is >= 0 and var place ? place : null,
            label => double.TryParse(label.Key, CultureInfo.InvariantCulture, out var number) ? number : null,
            label => label.Average(row => row.Rating),
            _ => 0,
        ];
        return [.. labels.OrderBy(ranks.First(rank => labels.All(label => rank(label) is not null))).Select(label => label.Key)];
    }
}
