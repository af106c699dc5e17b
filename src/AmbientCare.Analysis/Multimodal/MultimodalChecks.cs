using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Multimodal.Features;

namespace AmbientCare.Analysis.Multimodal;

/// <summary>Refuses, with the cause, what no multimodal model should be fitted on.</summary>
internal static class MultimodalChecks
{
    /// <summary>The levels to learn, each of which has a row that can be used.</summary>
    public static string[] Levels(MultimodalTraining training, IReadOnlyList<ViewCase> cases)
    {
        string[] levels = [.. training.Levels?.Distinct() ?? LevelOrder.Of(cases.Select(one => one.Row))];
        if (levels.Length < 2)
        {
            throw Refusal(
                cases, $"there is {(levels is [var only] ? $"only one class, '{only}'" : "no label")}. Two labels or more are needed.");
        }

        if (levels.Length > MultimodalModel.MostLevels)
        {
            throw Refusal(
                cases, $"there are {levels.Length} labels, but a model has at most {MultimodalModel.MostLevels}. Name some with --levels.");
        }

        var usable = training.Usable(cases, levels).Where(one => one.Row.Label != "").ToList();
        if (levels.FirstOrDefault(level => !usable.Exists(one => one.Row.Label == level)) is { } lost)
        {
            throw cases.FirstOrDefault(one => one.Row.Label == lost) is { } first
                ? first.Manifest.Mistake(
                    first.Row.Line, $"neither this row nor any other labelled '{lost}' can be used. {Why(training, first)}")
                : Refusal(cases, $"no row is labelled '{lost}'. Correct --levels.");
        }

        var absent =
            Feature.Views.Where(view => training.Views?.Contains(view.Name) == true && !usable.Exists(one => view.IsIn(one.Window.Values)));
        if (absent.FirstOrDefault() is { } unseen)
            throw Refusal(cases, $"no row has the view '{unseen.Name}'. Leave it out of --views.");
        return usable.Exists(one => one.Person != usable[0].Person)
            ? levels
            : throw Refusal(cases, $"there is only one person, '{usable[0].Row.Subject}'. At least two people are needed.");
    }

    public static InvalidDataException Refusal(IReadOnlyList<ViewCase> cases, string cause) =>
        new($"{string.Join(" and ", cases.Select(one => one.Manifest.Path).Distinct())}: {cause}");

    private static string Why(MultimodalTraining training, ViewCase one) => one.Window switch
    {
        { Obstacle: { } obstacle } => obstacle,
        { Fault: { } fault } => $"Poor signal: {fault}.",
        _ when !one.Window.Values.Any(double.IsFinite) => "A row needs 10 s of EEG, 30 s of skin conductance or a minute of heartbeats.",
        _ when training.Views is not null => "It has none of --views, or no baseline of them.",
        _ => "Its person has no baseline, as most others do. Add one, or train on these manifests apart.",
    };
}
