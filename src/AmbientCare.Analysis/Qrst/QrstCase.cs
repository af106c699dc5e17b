using AmbientCare.Analysis.Manifests;
using AmbientCare.Care.Qrst;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Analysis.Qrst;

/// <summary>A row of a manifest with its prototype beat.</summary>
/// <param name="Note">Why there is no beat, or else any doubt about it.</param>
public sealed record QrstCase(Manifest Manifest, ManifestRow Row, PrototypeBeat? Beat, string Note)
{
    /// <summary>Null for any label but <c>normal</c> and <c>abnormal</c>.</summary>
    internal bool? Abnormal => Row.Label switch { QrstAssessment.Abnormal => true, QrstAssessment.Normal => false, _ => null };

    internal (string Manifest, string Subject) Person => (Manifest.Path, Row.Subject);

    public static IEnumerable<QrstCase> AllIn(Manifest manifest) =>
        manifest.Measure(row => row.IsBaseline ? null : Of(manifest, row)).OfType<QrstCase>();

    private static QrstCase Of(Manifest manifest, ManifestRow row) => QrstAnalysis.OfAnyLead(row.Recording, row.Excerpt) switch
    {
        null => new(manifest, row, null, "The file has no ECG."),
        { Beat: null } lead => new(manifest, row, null, $"No prototype beat: {lead.Trouble}."),
        var lead => new(manifest, row, lead.Beat, lead.IsV5 ? "" : $"The channel is '{lead.Lead}', which may not be lead V5."),
    };
}
