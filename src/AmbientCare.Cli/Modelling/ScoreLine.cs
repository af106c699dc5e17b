using System.Text.Json.Serialization;
using AmbientCare.Analysis.Manifests;

namespace AmbientCare.Cli.Modelling;

/// <summary>A row of <c>score</c>. Users' scripts read its JSON, so keys may be added but never renamed. An abstention has nulls.</summary>
internal sealed class ScoreLine(ManifestRow row, double? score, string? level, string reason)
{
    public string Subject => row.Subject;

    public string File => row.File;

    public double Start => row.Excerpt.FromSeconds;

    public string Label => row.Label;

    /// <summary>From 0 to 100.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Score => score;

    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Level => level;

    public string Reason => reason;

    public IReadOnlyList<string> Reasons { get; init; } = [];

    /// <summary>From 0 to 1 for each level, where the model chooses between named ones.</summary>
    public IReadOnlyDictionary<string, double>? Chances { get; init; }

    public override string ToString() => $"{Subject}  {File}  {Start,5:0.###} s  {Label,-8} {Score,3:0} {Level ?? "-",-6}  {Reason}";
}
