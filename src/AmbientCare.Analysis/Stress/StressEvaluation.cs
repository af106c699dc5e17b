using System.Text.Json.Serialization;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Models.Evaluation;

namespace AmbientCare.Analysis.Stress;

/// <summary>The simplest rival: heart rate against the person's baseline, with nothing fitted, on every row that has one.</summary>
public sealed record Yardstick(double Auc, Interval AucInterval, double Coverage)
{
    [JsonIgnore]
    public IReadOnlyList<Outcome> Outcomes { get; init; } = [];
}

/// <summary>
/// How a method does on people it has not seen: each person in turn is scored by a model fitted on the others. A score of
/// <see cref="StressAssessment.MediumScore"/> or more calls a row stressed.
/// </summary>
public sealed record StressEvaluation
{
    private StressEvaluation(StressTraining training, StressCase[] labelled, int ignored, Outcome[] outcomes)
    {
        (Method, Published, Rows, IgnoredRows, Outcomes) = (training.Method, training.Published, labelled.Length, ignored, outcomes);
        People = labelled.DistinctBy(one => one.Person).Count();
        (Auc, AucInterval, Confusion) =
            (Roc.Area(outcomes), Roc.AreaInterval(outcomes), Confusion.At(StressAssessment.MediumScore, outcomes));
    }

    public StressMethod Method { get; }

    public bool Published { get; }

    public double Auc { get; }

    /// <summary>95 %, from resampling people.</summary>
    public Interval AucInterval { get; }

    public double BalancedAccuracy => Confusion.BalancedAccuracy();

    public double Precision => Confusion.Precision();

    public double Recall => Confusion.Recall();

    public double F1 => Confusion.F1();

    /// <summary>The share of <see cref="Rows"/> that got a score. The other figures are over these alone.</summary>
    public double Coverage => (double)Outcomes.Count / Rows;

    /// <summary>The mean squared error of the score taken as a probability: 0.25 for always saying 50.</summary>
    public double Brier => Outcomes.Average(outcome => Math.Pow((outcome.Score / 100) - (outcome.Positive ? 1 : 0), 2));

    public Confusion Confusion { get; }

    /// <summary>Null where the rows have no heart rate or no baseline.</summary>
    public Yardstick? HeartRate { get; private init; }

    public int People { get; }

    /// <summary>Those labelled <c>rest</c> or <c>stress</c>.</summary>
    public int Rows { get; }

    /// <summary>Those with any other label but <c>baseline</c>.</summary>
    public int IgnoredRows { get; }

    /// <summary>The number of rows left unscored for each reason.</summary>
    public IReadOnlyDictionary<string, int> Abstentions { get; private init; } = new Dictionary<string, int>();

    [JsonIgnore]
    public IReadOnlyList<Outcome> Outcomes { get; }

    /// <exception cref="InvalidDataException">There are too few people or classes to leave anyone out.</exception>
    public static StressEvaluation Of(StressTraining training, IReadOnlyList<StressCase> cases)
    {
        TrainingChecks.Demand(training, cases);
        StressCase[] labelled = [.. cases.Where(one => one.Stressed is not null)];
        var assessed = Folds.ByPerson(cases, one => one.Person).AsParallel().AsOrdered().SelectMany(fold =>
        {
            var model = training.Fit(fold.Training, [training.Method]);
            return fold.Testing.Where(one => one.Stressed is not null)
                .Select(one => (Case: one, Assessment: model.Part(model.Method) is null ? NoModel : one.AssessWith(model)));
        }).ToList();

        Outcome[] outcomes =
            [.. assessed.Where(one => one.Assessment.Score is not null).Select(one => OutcomeOf(one.Case, one.Assessment.Score!.Value))];
        if (!Roc.IsDefined(outcomes))
        {
            throw new InvalidDataException(
                $"{cases[0].Manifest.Path}: leaving a person out leaves one class. Give 'rest' and 'stress' rows for two people or more.");
        }

        return new(training, labelled, cases.Count - labelled.Length, outcomes)
        {
            HeartRate = HeartRateAlone(labelled),
            Abstentions = assessed.Where(one => one.Assessment.Score is null).CountBy(one => one.Assessment.Reason).ToDictionary(),
        };
    }

    private static StressAssessment NoModel => new() { Reason = "The other people's rows hold only one class." };

    private static Yardstick? HeartRateAlone(StressCase[] cases)
    {
        Outcome[] outcomes =
        [
            .. from one in cases
               let comparison = one.Baseline.Compare(one.Moment)
               where comparison.Has(Measure.HeartRate)
               select OutcomeOf(one, comparison.Difference(Measure.HeartRate)),
        ];
        return Roc.IsDefined(outcomes)
            ? new(Roc.Area(outcomes), Roc.AreaInterval(outcomes), (double)outcomes.Length / cases.Length) { Outcomes = outcomes }
            : null;
    }

    private static Outcome OutcomeOf(StressCase one, double score) => new(one.Row.Subject, score, one.Stressed!.Value);
}
