using System.Text.Json.Serialization;
using AmbientCare.Care.Multimodal.Features;

namespace AmbientCare.Care.Multimodal;

/// <summary>The data of <c>stress.described</c>.</summary>
public sealed record StressDescription
{
    /// <summary>The likeliest of the model's levels; null, and published as null, when it abstains.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Level { get; init; }

    /// <summary>The levels spread evenly from 0 to 100, and weighted by their chances.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Score { get; init; }

    /// <summary>One sentence: why it abstains, or else the first of <see cref="Reasons"/>.</summary>
    public required string Reason { get; init; }

    /// <summary>The rules that fired for the level, strongest first; for multi-view, what was fused.</summary>
    public IReadOnlyList<string> Reasons { get; init; } = [];

    /// <summary>From 0 to 1, for each level.</summary>
    public IReadOnlyDictionary<string, double>? Chances { get; init; }

    /// <summary>Those that it rests on.</summary>
    public IReadOnlyList<Modality> Signals { get; init; } = [];
}
