using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;
using AmbientCare.Models.FuzzyNetworks;
using AmbientCare.Models.MultiView;
using AmbientCare.Models.Views;

namespace AmbientCare.Analysis.Multimodal;

/// <param name="Trials">What selection tried, the chosen first; empty if there was nothing to choose.</param>
public sealed record FittedModel(MultimodalModel Model, IReadOnlyList<Trial> Trials);

/// <summary>How to fit a multimodal model. Every choice that is not given here is made from the cases that it is given.</summary>
public sealed record MultimodalTraining(MultimodalMethod Method)
{
    /// <summary>The labels to learn, from the calmest up; null for all of them.</summary>
    public IReadOnlyList<string>? Levels { get; init; }

    /// <summary>Use these views and no others.</summary>
    public IReadOnlyList<string>? Views { get; init; }

    /// <summary>For multi-view, use this method and no other.</summary>
    public Fusion? Fusion { get; init; }

    /// <exception cref="InvalidDataException">No model should be fitted on these cases; the message says why.</exception>
    public FittedModel Fit(IReadOnlyList<ViewCase> cases)
    {
        var levels = MultimodalChecks.Levels(this, cases);
        return Fit(cases, levels)
            ?? throw MultimodalChecks.Refusal(cases, "nothing in the signals varies from row to row. Check the files.");
    }

    /// <summary>Null if the cases do not hold two levels that differ in anything.</summary>
    internal FittedModel? Fit(IReadOnlyList<ViewCase> cases, string[] levels)
    {
        var (usable, againstBaseline) = (Usable(cases, levels), IsAgainstBaseline(cases, levels));
        var people = usable.Select(one => one.Person).Distinct().Index().ToDictionary(each => each.Item, each => each.Index);
        Instance[] instances =
            [.. usable.Select(one => new Instance(one.Values(againstBaseline), Array.IndexOf(levels, one.Row.Label), people[one.Person]))];
        var data = new Dataset(instances, levels.Length, [.. AllowedViews()])
        {
            NoChange = againstBaseline ? new double[Feature.All.Count] : null,
            UsualClass = levels.Contains("rest") ? Array.IndexOf(levels, "rest") : null,
        };
        var screening = Screening.Of(data);
        if (screening.Kept.Count == 0)
            return null;

        var labelled = Array.FindAll(usable, one => one.Row.Label != "");
        string[] sets = [.. labelled.Select(one => one.Manifest).Distinct().Select(manifest => manifest.SetName)];
        var blank =
            new MultimodalModel(new(sets, labelled.DistinctBy(one => one.Person).Count(), labelled.Length), levels, againstBaseline, []);
        return Method == MultimodalMethod.FuzzyNetwork
            ? new(blank with { Inputs = Inputs(screening), FuzzyNetwork = NetworkLearning.Fit(screening.Data) }, [])
            : Select(blank, data, screening.Data.Views);
    }

    /// <summary>The cases of these levels, or of no label, that have any of the views.</summary>
    internal ViewCase[] Usable(IReadOnlyList<ViewCase> cases, string[] levels)
    {
        var againstBaseline = IsAgainstBaseline(cases, levels);
        return
        [
            .. from one in cases
               where (one.Row.Label == "" || levels.Contains(one.Row.Label)) && one.Window.Obstacle is null
               let values = one.Values(againstBaseline)
               where AllowedViews().Any(view => view.IsIn(values))
               select one,
        ];
    }

    /// <summary>People differ more than states do, so a baseline is used wherever most of them have one.</summary>
    private static bool IsAgainstBaseline(IReadOnlyList<ViewCase> cases, string[] levels) =>
        cases.Where(one => levels.Contains(one.Row.Label)).Sum(one => one.Baseline is null ? -1 : 1) > 0;

    private static ModelInput[] Inputs(Screening screening) =>
        [.. screening.Kept.Select(kept => new ModelInput(Feature.All[kept.Source].Name, kept.Mean, kept.Spread))];

    private IEnumerable<View> AllowedViews() => Feature.Views.Where(view => Views?.Contains(view.Name) ?? true);

    private FittedModel Select(MultimodalModel blank, Dataset data, IReadOnlyList<View> present)
    {
        var candidates = Candidates(present);
        var trials = candidates.Count > 1 ? Selection.Try(data, candidates) : [];
        var (fusion, views) = trials is [var best, ..] ? (best.Fusion, [.. best.Views]) : candidates[0];
        var screening = Screening.Of(data with { Views = [.. data.Views.Where(view => views.Contains(view.Name))] });
        var fused = new FusedViews(fusion, views, new Fuser(screening.Data).Fit(fusion, views)!);
        return new(blank with { Inputs = Inputs(screening), MultiView = fused }, trials);
    }

    private List<(Fusion Fusion, string[] Views)> Candidates(IReadOnlyList<View> present)
    {
        string[] names = [.. present.Select(view => view.Name)];
        List<(Fusion, string[])> candidates =
        [
            .. from views in Views is null ? Selection.Subsets(present) : [names]
               from fusion in Fusion is { } only ? [only] : Enum.GetValues<Fusion>()
               where Fuser.Fits(fusion, views.Length)
               select (fusion, views),
        ];
        return candidates.Count > 0 ? candidates : throw new InvalidDataException(
            $"--fusion {Wire.NameOf(Fusion!.Value)} needs two views, not {string.Join(", ", names)}. Name two with --views.");
    }
}
