using AmbientCare.Care.Qrst;
using AmbientCare.Models.Evaluation;

namespace AmbientCare.Analysis.Qrst;

/// <summary>The inputs of a classifier: the first so many coefficients on a basis.</summary>
public sealed record QrstForm(QrstBasis Basis, int Coefficients);

/// <summary>Fits the classifier, choosing between its forms by a cross-validation among the training people alone.</summary>
public sealed class QrstTraining
{
    private const int InnerFolds = 5, FewestPeopleInAClass = 5, MostRows = 20_000;

    private static readonly int[] Sizes = [16, 32, 48, 64];

    private readonly IReadOnlyList<PriorRule> priors;

    /// <param name="basis">Like <paramref name="coefficients"/>, null leaves it to be chosen.</param>
    public QrstTraining(IReadOnlyList<PriorRule> priors, QrstBasis? basis = null, int? coefficients = null)
    {
        if (coefficients is { } count && !Sizes.Contains(count))
            throw new InvalidDataException($"--coefficients is {count}, but must be one of {string.Join(", ", Sizes)}.");
        this.priors = priors;
        Forms =
        [
            .. from each in Enum.GetValues<QrstBasis>()
               from size in Sizes
               where each == (basis ?? each) && size == (coefficients ?? size)
               select new QrstForm(each, size),
        ];
    }

    internal IReadOnlyList<QrstForm> Forms { get; }

    /// <exception cref="InvalidDataException">There are too few people in a class, or too many rows.</exception>
    public QrstModel Fit(IReadOnlyList<QrstCase> cases)
    {
        var usable = Usable(cases);
        return new QrstFit(usable, priors).Model(Choose(usable));
    }

    /// <summary>The labelled cases with a beat.</summary>
    internal static QrstCase[] Usable(IReadOnlyList<QrstCase> cases)
    {
        QrstCase[] usable = [.. cases.Where(one => one is { Beat: not null, Abnormal: not null })];
        int People(bool abnormal) => usable.Where(one => one.Abnormal == abnormal).DistinctBy(one => one.Person).Count();

        var path = cases[0].Manifest.Path;
        if (usable.Length > MostRows)
            throw new InvalidDataException($"{path}: qrst is fitted on at most {MostRows} rows, and there are {usable.Length}. Use fewer.");
        var unread = cases.FirstOrDefault(one => one.Beat is null) is { } first ? $" On line {first.Row.Line}: {first.Note}" : "";
        return Math.Min(People(false), People(true)) >= FewestPeopleInAClass ? usable : throw new InvalidDataException(
            $"{path}: qrst needs a clear ECG from {FewestPeopleInAClass} people labelled 'normal' and as many labelled 'abnormal', "
            + $"and there are {People(false)} and {People(true)}. Add more.{unread}");
    }

    /// <summary>People are shuffled and then dealt out a class at a time, so that each fold has its share of both.</summary>
    internal static IReadOnlyList<Fold<QrstCase>> Split(IReadOnlyList<QrstCase> usable, int folds, int seed)
    {
        QrstCase[] shuffled = [.. usable];
        new Random(seed).Shuffle(shuffled);
        return Folds.ByPerson([.. shuffled.OrderBy(one => one.Abnormal)], one => one.Person, folds);
    }

    internal QrstFit On(IReadOnlyList<QrstCase> usable) => new(usable, priors);

    /// <summary>By the AUC of each form's first epoch, which costs a fraction of a whole fit.</summary>
    internal QrstForm Choose(IReadOnlyList<QrstCase> usable)
    {
        if (Forms is [var only])
            return only;
        var folds = Split(usable, InnerFolds, seed: 0).Select(fold => (Fit: On(fold.Training), fold.Testing)).ToList();
        return Forms.MaxBy(form => Roc.Area([.. folds.SelectMany(fold => Outcomes(fold.Fit.Draft(form), fold.Testing))]))!;
    }

    internal static IEnumerable<Outcome> Outcomes(QrstModel model, IEnumerable<QrstCase> usable) =>
        usable.Select(one => new Outcome(one.Row.Subject, model.Assess(one.Beat!).Score, one.Abnormal!.Value));
}
