using AmbientCare.Models.Evaluation;
using AmbientCare.Models.Views;

namespace AmbientCare.Models.MultiView;

/// <summary>
/// The three kinds of co-training of Barajas Montiel and Reyes García (INAOE report CCC-23-001, 2023). A view's forests are the same
/// in any company, so they are grown once.
/// </summary>
internal sealed class CoTraining(Dataset data)
{
    private const int VotingFolds = 10;
    private const int Rounds = 3;

    private readonly Dictionary<string, Forest[]> single = [];
    private readonly Dictionary<string, Forest[]> voters = [];

    /// <summary>Each view is trained once, and the most confident decides.</summary>
    public Committee Simple(IEnumerable<View> views) =>
        new(Decision.MostConfident, [.. views.SelectMany(view => Cached(single, view, () => [data.Instances]))]);

    /// <summary>Each view is trained on each of ten folds, and all those forests vote.</summary>
    public Committee MajorityVote(IEnumerable<View> views)
    {
        IEnumerable<IReadOnlyList<Instance>> Sets() => Folds.AtRandom(data.Labelled(), VotingFolds, seed: 1).Select(fold => fold.Training);
        return new(Decision.Majority, [.. views.SelectMany(view => Cached(voters, view, Sets))]);
    }

    /// <summary>
    /// The more confident view labels a case, which joins the training of both. The cases are the unlabelled ones or, where there is
    /// none, every third, with its label hidden. It departs in taking them in three rounds, the surest first, and not one at a time.
    /// </summary>
    public Committee Basic(IReadOnlyList<View> views)
    {
        var (known, pool) = (data.Labelled().ToList(), data.Instances.Where(one => one.Class == Instance.Unlabelled).ToList());
        if (pool.Count == 0)
        {
            var hidden = known.GroupBy(one => one.Class).SelectMany(cases => cases.Index())
                .ToLookup(one => one.Index % 3 == 2, one => one.Item);
            (known, pool) = ([.. hidden[false]], [.. hidden[true]]);
        }

        for (var round = Rounds; ; round--)
        {
            var committee = new Committee(Decision.MostConfident, [.. views.SelectMany(view => Grow(view, [known]))]);
            if (round == 0)
                return committee;
            var surest = pool.Select(one => (Case: one, Chances: committee.Chances(one.Inputs))).Where(each => each.Chances is not null)
                .OrderByDescending(each => each.Chances!.Max()).Take((pool.Count + round - 1) / round).ToList();
            known.AddRange(surest.Select(each => each.Case with { Class = Classifier.Likeliest(each.Chances!) }));
            pool = [.. pool.Except(surest.Select(each => each.Case))];
        }
    }

    private Forest[] Cached(Dictionary<string, Forest[]> cache, View view, Func<IEnumerable<IReadOnlyList<Instance>>> sets) =>
        cache.TryGetValue(view.Name, out var forests) ? forests : cache[view.Name] = Grow(view, sets());

    private Forest[] Grow(View view, IEnumerable<IReadOnlyList<Instance>> sets) =>
        [.. sets.Select((cases, i) => Forest.Grow(cases, view.Inputs, data.Classes, seed: i + 1)).OfType<Forest>()];
}
