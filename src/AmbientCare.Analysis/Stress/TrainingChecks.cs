using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Scoring;

namespace AmbientCare.Analysis.Stress;

/// <summary>Refuses, with the rows and the cause, what no model should be fitted on.</summary>
internal static class TrainingChecks
{
    public static void Demand(StressTraining training, IReadOnlyList<StressCase> cases)
    {
        if (training is { Published: true, Method: StressMethod.Fused })
            throw new InvalidDataException("'fused' has no published form. Use --published with hrv-fuzzy or ppg-chaos.");
        if (training.Method != StressMethod.HrvFuzzy && training.FromRatings)
            throw new InvalidDataException("Only hrv-fuzzy can learn from ratings. Leave out --from-ratings, or use --method hrv-fuzzy.");
        if (training.ConstantRate is not (null or (>= 1e-6 and <= 1000)))
            throw new InvalidDataException($"--constant-rate is {training.ConstantRate}, but must be from 0.000001 to 1000. Try 0.1.");

        StressCase[] labelled = [.. cases.Where(one => training.Target(training.Method, one) is not null)];
        if (labelled.Length == 0)
        {
            var lack = training.FromRatings ? "has a rating. Fill in that column" : $"is labelled 'rest' or 'stress'. {LabelsIn(cases)}";
            throw new InvalidDataException($"{Place(cases)}: no row {lack}.");
        }

        if (Shortfall(training, labelled, "every row") is { } inLabels)
            throw new InvalidDataException($"{Place(labelled)}: {inLabels}");
        var usable = training.Usable(training.Method, labelled);
        if (Shortfall(training, usable, "every row that can be scored") is { } inSignals)
        {
            var lost = labelled.Except(usable).First();
            var model = (training.Published ? StressModel.Published : StressModel.Default) with { Method = training.Method };
            var reason = lost.AssessWith(model).Reason;
            throw lost.Manifest.Mistake(lost.Row.Line, $"this row cannot be scored. {reason} Without it and its like, {inSignals}");
        }
    }

    private static string? Shortfall(StressTraining training, StressCase[] cases, string rows) => cases switch
    {
        [] => "no row is left.",
        [var one, ..] when !training.CanLearn(training.Method, cases) => training.FromRatings
            ? $"{rows} is rated {one.Row.Rating}. Add rows with other ratings."
            : $"there is only one class: {rows} is labelled '{one.Row.Label}'. Both 'rest' and 'stress' are needed.",
        [var one, ..] when cases.All(other => other.Person == one.Person) =>
            $"there is only one person: {rows} is of subject '{one.Row.Subject}'. At least two people are needed.",
        _ => null,
    };

    private static string LabelsIn(IReadOnlyList<StressCase> cases) =>
        $"Relabel rows that have '{string.Join("', '", cases.Select(one => one.Row.Label).Distinct().Take(5))}'";

    private static string Place(IReadOnlyList<StressCase> cases) => string.Join(" and ", cases.GroupBy(one => one.Manifest)
        .Select(rows => $"{rows.Key.Path}, lines {rows.First().Row.Line} to {rows.Last().Row.Line}"));
}
