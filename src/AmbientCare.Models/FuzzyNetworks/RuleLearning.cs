using AmbientCare.Models.Views;

namespace AmbientCare.Models.FuzzyNetworks;

/// <summary>
/// Grows a network's neurons as NEFCLASS does (Nauck and Kruse, 1995): each case proposes the granules that it fits best, a rule
/// concludes the class for which it fires most, and the best rules of each class are kept. It departs in proposing one or two granules
/// at a time, not one of every input, and in repeating the choice over pairs of rules to make each multimodal layer.
/// </summary>
internal sealed class RuleLearning
{
    /// <summary>Two granules from each of up to four modalities.</summary>
    public const int MostClauses = 8;

    private const int RulesPerViewAndClass = 4;
    private const int JoinsPerLayerAndClass = 4;

    private readonly Dataset data;
    private readonly Instance[] cases;
    private readonly double[] weights;
    private FuzzyNetwork network;
    private double[][] nodes = [];

    private RuleLearning(Dataset data)
    {
        (this.data, cases) = (data, data.Labelled());
        weights = Dataset.BalancingWeights(cases);
        var granulations =
            cases[0].Inputs.Select((_, input) => Granulation.Of([.. cases.Select(one => one.Inputs[input])], data.NoChange?[input]));
        network = new([.. granulations], [], new double[data.Classes]);
    }

    /// <summary>A network whose weights are all 0.</summary>
    public static FuzzyNetwork Grow(Dataset data) => new RuleLearning(data).Grow();

    private FuzzyNetwork Grow()
    {
        // With one modality, its views are the signals to join.
        var modalities = data.Views.DistinctBy(view => view.Modality).Count();
        List<Grown> rules = [];
        foreach (var view in data.Views)
        {
            Refresh();
            string[] signal = [modalities > 1 ? view.Modality : view.Name];
            rules.AddRange(KeepBest(Proposals(view).Select(parts => (parts, signal)), RulesPerViewAndClass));
        }

        var layer = rules;
        for (var joined = 2; joined <= Math.Clamp(modalities, 2, MostClauses / 2); joined++)
        {
            Refresh();
            var joins = from deep in layer
                        from rule in rules
                        where deep.Class == rule.Class && string.CompareOrdinal(deep.Signals[^1], rule.Signals[0]) < 0
                        select (new[] { deep.Node, rule.Node }, (string[])[.. deep.Signals, .. rule.Signals]);
            layer = KeepBest(joins, JoinsPerLayerAndClass);
        }

        return network;
    }

    private void Refresh() => nodes = Array.ConvertAll(cases, one => network.Activations(one.Inputs));

    private IEnumerable<int[]> Proposals(View view)
    {
        var proposed = new SortedSet<(int First, int Second)>();
        foreach (var degrees in nodes)
        {
            int[] fitted =
            [
                .. view.Inputs.Select(input => Enumerable.Range(input * Granulation.Count, Granulation.Count).MaxBy(node => degrees[node]))
                    .Where(node => !double.IsNaN(degrees[node])),
            ];
            proposed.UnionWith(from first in fitted from second in fitted where first <= second select (first, second));
        }

        return proposed.Select(pair => pair.First == pair.Second ? new[] { pair.First } : [pair.First, pair.Second]);
    }

    private List<Grown> KeepBest(IEnumerable<(int[] Parts, string[] Signals)> candidates, int mostPerClass)
    {
        var best = candidates.Select(each => (each.Signals, Judged: Judge(each.Parts))).Where(each => each.Judged.Merit > 0)
            .GroupBy(each => each.Judged.Neuron.Class).OrderBy(rules => rules.Key)
            .SelectMany(rules => rules.OrderByDescending(each => each.Judged.Merit).Take(mostPerClass)).ToList();
        var first = network.GranuleNodes + network.Neurons.Length;
        network = network with { Neurons = [.. network.Neurons, .. best.Select(each => each.Judged.Neuron)] };
        return [.. best.Select((each, i) => new Grown(first + i, each.Judged.Neuron.Class, each.Signals))];
    }

    /// <summary>The merit is how much more a rule fires for its own class than, on average, for another.</summary>
    private (Neuron Neuron, double Merit) Judge(int[] parts)
    {
        var (fired, heard) = (new double[data.Classes], new double[data.Classes]);
        for (var i = 0; i < cases.Length; i++)
        {
            if (FuzzyNetwork.Product(parts, nodes[i]) is var firing and not double.NaN)
            {
                (fired[cases[i].Class], heard[cases[i].Class]) =
                    (fired[cases[i].Class] + (weights[i] * firing), heard[cases[i].Class] + weights[i]);
            }
        }

        (int Class, double Mean)[] means =
            [.. heard.Index().Where(each => each.Item > 0).Select(each => (each.Index, fired[each.Index] / each.Item))];
        if (means.Length < 2)
            return (new(parts, 0, 0, 0), 0);
        var (own, usual) = (means.MaxBy(each => each.Mean), means.Average(each => each.Mean));
        return (new(parts, own.Class, usual, 0), (own.Mean - usual) * heard.Sum());
    }

    /// <param name="Signals">Those that it joins, in order of name.</param>
    private sealed record Grown(int Node, int Class, string[] Signals);
}
