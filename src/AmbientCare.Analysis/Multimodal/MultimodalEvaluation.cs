using System.Text.Json.Serialization;
using AmbientCare.Care.Multimodal;
using AmbientCare.Models.Evaluation;
using AmbientCare.Models.MultiView;

namespace AmbientCare.Analysis.Multimodal;

public enum Protocol
{
    /// <summary>Nobody is in both training and testing.</summary>
    ByPerson,

    /// <summary>As in Barajas Montiel and Reyes García's report: rows are dealt at random, so the same people are on both sides.</summary>
    RandomFolds,
}

/// <summary>One row, as a model that was not fitted on it saw it.</summary>
public sealed record Verdict(string Person, int Truth, int Called, double[] Chances);

/// <summary>What selection chose inside some of the folds.</summary>
public sealed record Choice(Fusion Fusion, IReadOnlyList<string> Views, int Folds);

/// <summary>
/// How a multimodal method does on rows that it has not seen. Screening, granules, rules and selection are all redone in each fold.
/// Precision, recall, F1 and AUC take each level against the rest, and are means over the levels.
/// </summary>
public sealed record MultimodalEvaluation
{
    private const int MostFolds = 10;

    private MultimodalEvaluation(string[] levels, Verdict[] verdicts)
    {
        (Levels, Verdicts) = (levels, verdicts);
        Confusion = ClassConfusion.Of(levels.Length, verdicts.Select(verdict => (verdict.Truth, verdict.Called)));
    }

    public MultimodalMethod Method { get; private init; }

    public Protocol Protocol { get; private init; }

    public int Folds { get; private init; }

    public IReadOnlyList<string> Levels { get; }

    public double Auc => Enumerable.Range(0, Levels.Count).Select(Outcomes).Where(Roc.IsDefined).Average(Roc.Area);

    public double BalancedAccuracy => Recall;

    public double Accuracy => Confusion.Accuracy();

    public double Precision => Confusion.Mean(level => level.Precision());

    public double Recall => Confusion.Mean(level => level.Recall());

    public double F1 => Confusion.Mean(level => level.F1());

    /// <summary>The share of <see cref="Rows"/> that got a level. The other figures are over these alone.</summary>
    public double Coverage => (double)Verdicts.Count / Rows;

    public ClassConfusion Confusion { get; }

    public int People { get; private init; }

    /// <summary>Those labelled with one of the levels.</summary>
    public int Rows { get; private init; }

    /// <summary>Those with no label, or any other but <c>baseline</c>.</summary>
    public int IgnoredRows { get; private init; }

    /// <summary>The number of rows left without a level for each reason.</summary>
    public IReadOnlyDictionary<string, int> Abstentions { get; private init; } = new Dictionary<string, int>();

    /// <summary>For multi-view; the commonest first.</summary>
    public IReadOnlyList<Choice> Choices { get; private init; } = [];

    [JsonIgnore]
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <exception cref="InvalidDataException">There are too few people or levels to leave anyone out.</exception>
    public static MultimodalEvaluation Of(MultimodalTraining training, IReadOnlyList<ViewCase> cases, Protocol protocol = Protocol.ByPerson)
    {
        var levels = MultimodalChecks.Levels(training, cases);
        var folds = protocol == Protocol.ByPerson
            ? Models.Evaluation.Folds.ByPerson(cases, one => one.Person, MostFolds)
            : Models.Evaluation.Folds.AtRandom(cases, MostFolds, seed: 1);
        var models = folds.Select(fold => training.Fit(fold.Training, levels)?.Model).ToList();
        var described = folds.Zip(models).SelectMany(each => each.First.Testing.Where(one => levels.Contains(one.Row.Label))
            .Select(one => (Case: one, Description: each.Second is { } model ? one.DescribeWith(new(model)) : NoModel))).ToList();

        Verdict[] verdicts =
            [.. described.Where(one => one.Description.Level is not null).Select(one => Judge(levels, one.Case, one.Description))];
        if (verdicts.DistinctBy(verdict => verdict.Truth).Count() < 2)
            throw MultimodalChecks.Refusal(cases, "leaving a person out leaves one class. Give rows of each label for two people or more.");
        return new(levels, verdicts)
        {
            Method = training.Method,
            Protocol = protocol,
            Folds = folds.Count,
            People = described.DistinctBy(one => one.Case.Person).Count(),
            Rows = described.Count,
            IgnoredRows = cases.Count - described.Count,
            Abstentions = described.Where(one => one.Description.Level is null).CountBy(one => one.Description.Reason).ToDictionary(),
            Choices = Tally(models.Select(model => model?.MultiView).OfType<FusedViews>()),
        };
    }

    /// <summary>One level against the rest, by the chance given to it.</summary>
    public Outcome[] Outcomes(int level) =>
        [.. Verdicts.Select(verdict => new Outcome(verdict.Person, verdict.Chances[level], verdict.Truth == level))];

    private static StressDescription NoModel => new() { Reason = "The other people's rows hold only one class." };

    private static Choice[] Tally(IEnumerable<FusedViews> chosen) =>
    [
        .. from fused in chosen
           group fused.Views by (fused.Fusion, string.Join(',', fused.Views)) into same
           orderby same.Count() descending
           select new Choice(same.Key.Fusion, same.First(), same.Count()),
    ];

    private static Verdict Judge(string[] levels, ViewCase one, StressDescription description) => new(
        one.Row.Subject,
        Array.IndexOf(levels, one.Row.Label),
        Array.IndexOf(levels, description.Level),
        Array.ConvertAll(levels, level => description.Chances![level]));
}
