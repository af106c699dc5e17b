using AmbientCare.Care.ModelFiles;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Care.Stress.Scoring;

namespace AmbientCare.Care.Stress;

/// <summary>
/// The content of a model file. <paramref name="Method"/> gives the score; any other part is reported beside it.
/// </summary>
public sealed record StressModel(StressMethod Method, TrainingSummary TrainedOn)
{
    public static readonly ModelFormat<StressModel> Format = new("ambientcare-stress-model", 1, "a stress model", ModelChecks.Fault);

    private static readonly Lazy<StressModel> ShippedDefault = new(() => Format.Shipped("stress.json"));
    private static readonly Lazy<StressModel> ShippedPublished = new(() => Format.Shipped("stress-published.json"));

    public static StressModel Default => ShippedDefault.Value;

    /// <summary>The two methods as their papers give them, with no personal baseline.</summary>
    public static StressModel Published => ShippedPublished.Value;

    /// <summary>For a published form, the training people's norms, which stand in for a baseline. Null otherwise.</summary>
    public IReadOnlyDictionary<Measure, Norm>? Population { get; init; }

    public Boundary? Fused { get; init; }

    public FuzzyStress? HrvFuzzy { get; init; }

    public Boundary? PpgChaos { get; init; }

    /// <exception cref="InvalidDataException">The file is missing, or is not a model that this version can use.</exception>
    public static StressModel Load(string path) => Format.Read(path);

    /// <summary>The model in a file, or else a shipped one, scoring by <paramref name="method"/> if one is named.</summary>
    /// <exception cref="InvalidDataException">That model has no such method or form.</exception>
    public static StressModel Choose(string? path, StressMethod? method, bool published)
    {
        var model = path is not null ? Load(path) : published ? Published : Default;
        if (published && model.Population is null)
            throw new InvalidDataException($"{path}: it is not a published form. Leave out --published, or train it again with that flag.");
        model = model with { Method = method ?? model.Method };
        return model.Part(model.Method) is not null ? model : throw new InvalidDataException(path is null
            ? "'fused' has no published form. Use --published with hrv-fuzzy or ppg-chaos."
            : $"{path}: it has no parameters for that method. Leave out --method, or train on recordings that have its signal.");
    }

    public string ToJson() => Format.Write(this);

    public IModelPart? Part(StressMethod method) => method switch
    {
        StressMethod.Fused => Fused,
        StressMethod.HrvFuzzy => HrvFuzzy,
        _ => PpgChaos,
    };

    /// <summary>A moment as this model's inputs: against the person's baseline, or in a published form against the population.</summary>
    public Comparison Compare(Moment moment, Baseline baseline, int? hour = null, int fewestMoments = 1) => Population is null
        ? baseline.Compare(moment, hour, fewestMoments)
        : new(moment, measure => Population.TryGetValue(measure, out var norm) ? norm : null);

    /// <summary>Scores a moment against a baseline that is taken as complete, as a watch does once it has learnt one.</summary>
    public StressAssessment Assess(Moment moment, Baseline baseline) =>
        Assessor.Assess(this, Compare(moment, baseline), personal: null, () => "There is no baseline of these signals for this person.");
}
