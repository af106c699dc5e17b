using MathNet.Numerics.Statistics;

namespace AmbientCare.Models.Views;

/// <summary>An input that was kept, with its mean and standard deviation in training.</summary>
public readonly record struct KeptInput(int Source, double Mean, double Spread);

/// <summary>
/// Keeps the few inputs of each view that best tell the classes apart, and standardises them. The views have hundreds of inputs and a
/// study has dozens of cases, so without this a model would learn chance. Pairs of classes take turns to choose, or the one class that
/// is easy to tell would choose them all.
/// </summary>
public sealed class Screening
{
    private const int MostPerView = 4;
    private const double TooAlikeCorrelation = 0.9;
    private const int FewestOfAClass = 2;

    private Screening(KeptInput[] kept, Dataset from)
    {
        Kept = kept;
        var views = from.Views
            .Select(view => view with { Inputs = [.. Enumerable.Range(0, kept.Length).Where(i => view.Inputs.Contains(kept[i].Source))] })
            .Where(view => view.Inputs.Length > 0);
        Data = new Dataset([.. from.Instances.Select(one => one with { Inputs = Apply(one.Inputs) })], from.Classes, [.. views])
        {
            NoChange = from.NoChange is { } usual ? Apply(usual) : null,
            UsualClass = from.UsualClass,
        }.WithUsualCases();
    }

    public IReadOnlyList<KeptInput> Kept { get; }

    /// <summary>The cases to learn from, with the kept inputs alone. A view in which nothing varies is gone.</summary>
    public Dataset Data { get; }

    public static Screening Of(Dataset data)
    {
        var labelled = data.Labelled();
        int[] classes = [.. labelled.Select(one => one.Class).Distinct().Order()];
        (int, int)[] pairs = [.. from one in classes from other in classes where one < other select (one, other)];
        return new([.. data.Views.SelectMany(view => Choose(view, labelled, pairs))], data);
    }

    public double[] Apply(double[] inputs) => [.. Kept.Select(kept => (inputs[kept.Source] - kept.Mean) / kept.Spread)];

    private static List<KeptInput> Choose(View view, Instance[] cases, (int, int)[] pairs)
    {
        var usable = view.Inputs.Select(input => Describe(input, cases)).Where(input => input.Spread > 1e-5).ToList();
        var rankings = Array.ConvertAll(pairs, pair => usable.OrderByDescending(input => Separation(input.Source, cases, pair)).ToList());
        List<KeptInput> chosen = [];
        bool IsNew(KeptInput input) => chosen.TrueForAll(other => other != input && !AreAlike(input.Source, other.Source, cases));
        for (var turn = 0; turn < MostPerView && rankings.Length > 0; turn++)
        {
            var ranking = rankings[turn % rankings.Length];
            if (ranking.FindIndex(IsNew) is >= 0 and var best)
                chosen.Add(ranking[best]);
        }

        return chosen;
    }

    private static KeptInput Describe(int input, Instance[] cases)
    {
        var values = new RunningStatistics(cases.Select(one => one.Inputs[input]).Where(double.IsFinite));
        return new(input, values.Mean, values.PopulationStandardDeviation);
    }

    /// <summary>Mann and Whitney's z, which an artefact cannot inflate, and which is small for an input that few cases have.</summary>
    private static double Separation(int input, Instance[] cases, (int One, int Other) pair)
    {
        var both = Array.FindAll(cases, one => (one.Class == pair.One || one.Class == pair.Other) && !double.IsNaN(one.Inputs[input]));
        var ranks = ArrayStatistics.RanksInplace(Array.ConvertAll(both, one => one.Inputs[input]));
        double ones = both.Count(one => one.Class == pair.One), others = both.Length - ones;
        var excess = ranks.Where((_, i) => both[i].Class == pair.One).Sum() - (ones * (both.Length + 1) / 2);
        return Math.Min(ones, others) < FewestOfAClass ? 0 : Math.Abs(excess) / Math.Sqrt(ones * others * (both.Length + 1) / 12);
    }

    private static bool AreAlike(int one, int other, Instance[] cases)
    {
        var both = Array.FindAll(cases, each => !double.IsNaN(each.Inputs[one] + each.Inputs[other]));
        return Math.Abs(Correlation.Pearson(both.Select(each => each.Inputs[one]), both.Select(each => each.Inputs[other])))
            >= TooAlikeCorrelation;
    }
}
