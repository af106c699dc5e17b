using AmbientCare.Models.Evaluation;
using AmbientCare.Models.Views;

namespace AmbientCare.Models.MultiView;

/// <summary>How one way of fusing some views did on training people who were held out in turn. Each class counts the same.</summary>
/// <param name="Brier">The mean squared distance of the chances from the truth.</param>
public sealed record Trial(Fusion Fusion, IReadOnlyList<string> Views, double BalancedAccuracy, double Brier);

/// <summary>
/// The automatic selection of Barajas Montiel and Reyes García (INAOE report CCC-23-001, 2023): every subset of views that has a
/// time-domain and a frequency-domain one, with every method that fits. It departs in holding out people, not windows, and in ranking
/// by Brier score, since on a few people many candidates tie in accuracy.
/// </summary>
public static class Selection
{
    private const int MostFolds = 5;
    private const int MostCases = 600;

    /// <summary>The best first.</summary>
    /// <param name="data">Not yet screened, since that is a choice too.</param>
    public static IReadOnlyList<Trial> Try(Dataset data, IReadOnlyList<(Fusion Fusion, string[] Views)> candidates)
    {
        var cases = Thinned(data.Instances);
        var folds = cases.DistinctBy(one => one.Person).Count() > 1
            ? Folds.ByPerson(cases, one => one.Person, MostFolds)
            : Folds.AtRandom(cases, MostFolds, seed: 1);
        var answers = folds.AsParallel().AsOrdered().Select(fold => Answers(data, fold, candidates)).ToList();
        return [.. candidates.Select((each, i) => Judge(each, [.. answers.SelectMany(fold => fold[i])])).OrderBy(trial => trial.Brier)];
    }

    /// <summary>Where the views are all of one domain, any subset will do.</summary>
    public static IEnumerable<string[]> Subsets(IReadOnlyList<View> views)
    {
        var domains = views.DistinctBy(view => view.Spectral).Count();
        return Enumerable.Range(1, (1 << views.Count) - 1).Select(bits => views.Where((_, i) => ((bits >> i) & 1) == 1).ToList())
            .Where(subset => subset.DistinctBy(view => view.Spectral).Count() == domains)
            .Select(subset => subset.Select(view => view.Name).ToArray());
    }

    private static Instance[] Thinned(IReadOnlyList<Instance> all)
    {
        Instance[] cases = [.. all];
        if (cases.Length > MostCases)
            new Random(1).Shuffle(cases);
        return [.. cases.OrderBy(one => one.Class == Instance.Unlabelled).Take(MostCases)];
    }

    private static List<Answer[]> Answers(Dataset data, Fold<Instance> fold, IReadOnlyList<(Fusion Fusion, string[] Views)> candidates)
    {
        var screening = Screening.Of(data with { Instances = fold.Training });
        var fuser = new Fuser(screening.Data);
        var tests = fold.Testing.Where(one => one.Class != Instance.Unlabelled)
            .Select(one => (one.Class, Inputs: screening.Apply(one.Inputs)))
            .ToArray();
        return
        [
            .. candidates.Select(each => fuser.Fit(each.Fusion, each.Views))
                .Select(classifier => Array.ConvertAll(tests, test => new Answer(test.Class, classifier?.Chances(test.Inputs)))),
        ];
    }

    private static Trial Judge((Fusion Fusion, string[] Views) candidate, Answer[] answers)
    {
        double Balanced(Func<Answer, double> figure) => answers.GroupBy(answer => answer.Truth).Average(each => each.Average(figure));
        return new(candidate.Fusion, candidate.Views, Balanced(answer => answer.IsRight ? 1 : 0), Balanced(answer => answer.SquaredError));
    }

    /// <summary>No answer is a wrong one, so that views which few people have are not chosen.</summary>
    private sealed record Answer(int Truth, double[]? Chances)
    {
        public bool IsRight => Chances is not null && Classifier.Likeliest(Chances) == Truth;

        public double SquaredError => Chances?.Select((chance, i) => Math.Pow(chance - (i == Truth ? 1 : 0), 2)).Sum() ?? 1;
    }
}
