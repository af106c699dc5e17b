using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Manifests;

/// <summary>A labelled part of one person's recording.</summary>
/// <param name="File">As the manifest gives it.</param>
/// <param name="Label">In lower case; it may be empty.</param>
public sealed record ManifestRow(int Line, string Subject, string File, Recording Recording, Excerpt Excerpt, string Label, double? Rating)
{
    public bool IsBaseline => Label == "baseline";

    /// <summary>How much of the recording it covers.</summary>
    public double Seconds => Math.Min(Excerpt.ToSeconds, Recording.Seconds) - Excerpt.FromSeconds;
}
