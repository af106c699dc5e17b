using System.Text.Json.Serialization;
using AmbientCare.Care.Qrst;
using AmbientCare.Models.Evaluation;

namespace AmbientCare.Analysis.Qrst;

/// <summary>How one form does when every fold uses it.</summary>
/// <param name="Rules">The mean number left after pruning.</param>
/// <param name="Chosen">In how many folds the training people chose it.</param>
public sealed record QrstFormResult(QrstBasis Basis, int Coefficients, double Auc, double BalancedAccuracy, double Rules, int Chosen);

/// <summary>
/// How the classifier does on people it has not seen, in ten folds. In each, the form is chosen, the basis found and the rules placed,
/// pruned and trained on the other nine alone. With few people in a class, one way of dealing them out can be lucky, so the
/// figures pool three.
/// </summary>
public sealed class QrstEvaluation
{
    private const int MostFolds = 10, Dealings = 3;

    /// <exception cref="InvalidDataException">There are too few people in a class.</exception>
    public QrstEvaluation(QrstTraining training, IReadOnlyList<QrstCase> cases)
    {
        var usable = QrstTraining.Usable(cases);
        var folds = Enumerable.Range(0, Dealings).SelectMany(seed => QrstTraining.Split(usable, MostFolds, seed)).AsParallel().AsOrdered()
            .Select(fold => (fold.Testing, Chosen: training.Choose(fold.Training), Models: FitAll(training, fold.Training))).ToList();
        Outcomes = [.. folds.SelectMany(fold => QrstTraining.Outcomes(fold.Models[fold.Chosen], fold.Testing))];
        (Auc, AucInterval, Confusion) =
            (Roc.Area(Outcomes), Roc.AreaInterval(Outcomes), Confusion.At(QrstAssessment.AbnormalScore, Outcomes));
        Forms =
        [
            .. from form in training.Forms
               let outcomes = folds.SelectMany(fold => QrstTraining.Outcomes(fold.Models[form], fold.Testing)).ToList()
               select new QrstFormResult(
                   form.Basis,
                   form.Coefficients,
                   Roc.Area(outcomes),
                   Confusion.At(QrstAssessment.AbnormalScore, outcomes).BalancedAccuracy(),
                   folds.Average(fold => fold.Models[form].RuleNames.Count),
                   folds.Count(fold => fold.Chosen == form)),
        ];

        QrstCase[] labelled = [.. cases.Where(one => one.Abnormal is not null)];
        (Folds, Rows, IgnoredRows) = (folds.Count / Dealings, labelled.Length, cases.Count - labelled.Length);
        People = labelled.DistinctBy(one => one.Person).Count();
        Abstentions = labelled.Where(one => one.Beat is null).CountBy(one => one.Note).ToDictionary();
    }

    public string Method { get; } = "qrst";

    public double Auc { get; }

    /// <summary>95 %, from resampling people.</summary>
    public Interval AucInterval { get; }

    public double BalancedAccuracy => Confusion.BalancedAccuracy();

    public double Precision => Confusion.Precision();

    public double Recall => Confusion.Recall();

    public double F1 => Confusion.F1();

    /// <summary>The share of <see cref="Rows"/> that got a score. The other figures are over these alone.</summary>
    public double Coverage => (double)Outcomes.Count / Repeats / Rows;

    /// <summary>It counts each row once for each repeat.</summary>
    public Confusion Confusion { get; }

    public IReadOnlyList<QrstFormResult> Forms { get; }

    public int Folds { get; }

    public int Repeats { get; } = Dealings;

    public int People { get; }

    /// <summary>Those labelled <c>normal</c> or <c>abnormal</c>.</summary>
    public int Rows { get; }

    /// <summary>Those with any other label but <c>baseline</c>.</summary>
    public int IgnoredRows { get; }

    /// <summary>The number of rows left unscored for each reason.</summary>
    public IReadOnlyDictionary<string, int> Abstentions { get; }

    [JsonIgnore]
    public IReadOnlyList<Outcome> Outcomes { get; }

    private static Dictionary<QrstForm, QrstModel> FitAll(QrstTraining training, IReadOnlyList<QrstCase> usable) =>
        training.Forms.ToDictionary(form => form, training.On(usable).Model);
}
