using AmbientCare.Care.Qrst;
using AmbientCare.Models.Fuzzy;
using AmbientCare.Models.Linear;
using AmbientCare.Signals.Qrst;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Analysis.Qrst;

/// <summary>
/// Classifiers of any form, fitted on one set of people. It departs from the paper in that only the first few coefficients enter a
/// premise, with the landmarks, since a product of 64 memberships lets only one rule fire. All of them enter the consequents.
/// </summary>
/// <param name="cases">Each with a beat and a label.</param>
internal sealed class QrstFit(IReadOnlyList<QrstCase> cases, IReadOnlyList<PriorRule> priors)
{
    private const int PremiseCoefficients = 8, ClustersInAClass = 2, Epochs = 5;
    private const double NarrowestWidth = 0.05;

    private static readonly HybridLearner Learner = new(Ridge: 0.1, Step: 0.02);
    private static readonly RulePruning Pruning = new(Learner, Tolerance: 0.01);

    private readonly Dictionary<QrstBasis, QrstInputs> bases = [];

    /// <summary>Every rule, after least squares alone.</summary>
    public QrstModel Draft(QrstForm form)
    {
        var (inputs, lessons, rules) = Start(form);
        return Named(inputs, rules, Learner.Epochs(SystemOf(rules), lessons).First());
    }

    /// <summary>
    /// A rule found in the data is pruned if the others do as well. One from prior knowledge may be about something too rare to show
    /// in the loss, so it is pruned only if the data turn its conclusion round.
    /// </summary>
    public QrstModel Model(QrstForm form)
    {
        var (inputs, lessons, rules) = Start(form);
        var fitted = Learner.Epochs(SystemOf(rules), lessons).First();
        rules = [.. rules.Where((each, r) => !each.IsPrior || SaysAbnormal(fitted.Rules[r]) == SaysAbnormal(each.Rule))];

        var found = rules.Where(each => !each.IsPrior).Select(each => each.Rule).ToList();
        var kept = Pruning.Prune(SystemOf(rules), lessons, (rule, system) =>
            found.Contains(rule) && system.Rules.Intersect(found).Count(other => SaysAbnormal(other) == SaysAbnormal(rule)) > 1);
        return Named(inputs, rules.FindAll(each => kept.Rules.Contains(each.Rule)), Learner.Epochs(kept, lessons).Take(Epochs).Last());
    }

    private static bool SaysAbnormal(SugenoRule rule) => rule.Consequents[1][0] > rule.Consequents[0][0];

    private static double[] Targets(bool abnormal) => abnormal ? [0, 1] : [1, 0];

    private static SugenoSystem SystemOf(List<Candidate> rules) => new([.. rules.Select(each => each.Rule)]);

    /// <summary>Bells are widened by the root of their number, so that their product is as broad as one alone.</summary>
    private static IEnumerable<Candidate> Found(Lesson[] lessons, bool abnormal, QrstInputs inputs)
    {
        int[] tested = [.. Enumerable.Range(0, PremiseCoefficients), .. Enum.GetValues<Landmark>().Select(inputs.PlaceOf)];
        var members = Array.FindAll(lessons, each => each.Targets[1] > 0 == abnormal);
        var widths = Array.ConvertAll(tested, input =>
            Math.Max(NarrowestWidth, members.Select(each => each.Input[input]).PopulationStandardDeviation() * Math.Sqrt(tested.Length)));
        double[][] points = [.. members.Select(each => tested.Select((input, i) => each.Input[input] / widths[i]).ToArray())];
        return
            from cluster in FuzzyCMeans.Centres(points, ClustersInAClass).Index()
            let premise = tested.Select((input, i) => new Clause(input, new(cluster.Item[i] * widths[i], widths[i])))
            let name = $"{(abnormal ? QrstAssessment.Abnormal : QrstAssessment.Normal)} shape {cluster.Index + 1}"
            select new Candidate(name, SugenoRule.Level(premise, Targets(abnormal), inputs.Scales.Length), IsPrior: false);
    }

    /// <summary>Each class weighs the same in all, however many rows it has.</summary>
    private (QrstInputs Inputs, Lesson[] Examples, List<Candidate> Rules) Start(QrstForm form)
    {
        if (!bases.TryGetValue(form.Basis, out var all))
            bases[form.Basis] = all = QrstInputs.Fit([.. cases.Select(one => one.Beat!)], form.Basis);
        var (inputs, rows) = (all.First(form.Coefficients), cases.CountBy(one => one.Abnormal!.Value).ToDictionary());
        Lesson[] lessons =
            [.. cases.Select(one => new Lesson(inputs.Of(one.Beat!), Targets(one.Abnormal!.Value), 1.0 / rows[one.Abnormal.Value]))];
        var known = from prior in priors
                    let premise = prior.Premise.Select(clause => new Clause(inputs.PlaceOf(clause.Landmark), clause.Set))
                    select new Candidate(prior.Name, SugenoRule.Level(premise, Targets(prior.Abnormal), slopes: 0), IsPrior: true);
        return (inputs, lessons, [.. rows.Keys.Order().SelectMany(abnormal => Found(lessons, abnormal, inputs)), .. known]);
    }

    private QrstModel Named(QrstInputs inputs, List<Candidate> rules, SugenoSystem trained) => new(
        new([.. cases.Select(one => one.Manifest.SetName).Distinct()], cases.DistinctBy(one => one.Person).Count(), cases.Count),
        inputs,
        rules.ConvertAll(each => each.Name),
        trained,
        Bases.Mean([.. cases.Where(one => one.Abnormal == false).Select(one => one.Beat!.Millivolts)]));

    private sealed record Candidate(string Name, SugenoRule Rule, bool IsPrior);
}
