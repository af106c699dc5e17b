using AmbientCare.Models.Views;

namespace AmbientCare.Models.FuzzyNetworks;

/// <summary>
/// The cost of a network, and its gradient by back-propagation: cross-entropy, plus penalties on large weights and on granules that
/// stray from where clustering put them. Parameters are laid end to end: weights, biases, and each input's centres and log width.
/// </summary>
internal sealed class NetworkCost(FuzzyNetwork start, IReadOnlyList<(Instance Case, double Weight)> cases)
{
    private const double WeightDecay = 0.005;
    private const double GranuleAnchor = 0.2;
    private const int PerInput = Granulation.Count + 1;

    private readonly int biasesAt = start.Neurons.Length;
    private readonly int granulesAt = start.Neurons.Length + start.Biases.Length;

    public double[] Start { get; } =
    [
        .. start.Neurons.Select(neuron => neuron.Weight), .. start.Biases,
        .. start.Granulations.SelectMany(each => each.Centres.Append(Math.Log(each.Width))),
    ];

    public FuzzyNetwork NetworkAt(double[] parameters) => new(
        [.. parameters[granulesAt..].Chunk(PerInput).Select(own => new Granulation(own[..^1], Math.Exp(own[^1])))],
        [.. start.Neurons.Select((neuron, i) => neuron with { Weight = parameters[i] })],
        parameters[biasesAt..granulesAt]);

    /// <summary>Keeps each rule true to its words: no negative weight, and low, medium and high in that order.</summary>
    public void Constrain(double[] parameters)
    {
        for (var i = 0; i < biasesAt; i++)
            parameters[i] = Math.Max(0, parameters[i]);
        for (var at = granulesAt; at < parameters.Length; at += PerInput)
            Array.Sort(parameters, at, Granulation.Count);
    }

    public (double Cost, double[] Gradient) At(double[] parameters)
    {
        var (network, gradient, cost) = (NetworkAt(parameters), new double[parameters.Length], 0.0);
        foreach (var (one, weight) in cases)
        {
            var nodes = network.Activations(one.Inputs);
            var misses = network.ChancesFrom(nodes);
            cost -= weight * Math.Log(misses[one.Class]);
            for (var output = 0; output < misses.Length; output++)
                gradient[biasesAt + output] += misses[output] = weight * (misses[output] - (output == one.Class ? 1 : 0));
            ThroughGranules(network, one.Inputs, nodes, ThroughNeurons(network, nodes, misses, gradient), gradient);
        }

        for (var i = 0; i < parameters.Length; i++)
        {
            var (stiffness, stray) = (i < biasesAt ? WeightDecay : i < granulesAt ? 0 : GranuleAnchor, parameters[i] - Start[i]);
            cost += stiffness * stray * stray / 2;
            gradient[i] += stiffness * stray;
        }

        return (cost, gradient);
    }

    /// <summary>Gives the cost's slope over the logarithm of each node, in which a product passes its slope on unchanged.</summary>
    private static double[] ThroughNeurons(FuzzyNetwork network, double[] nodes, double[] misses, double[] gradient)
    {
        var overLogs = new double[nodes.Length];
        for (var i = network.Neurons.Length - 1; i >= 0; i--)
        {
            var (neuron, node) = (network.Neurons[i], network.GranuleNodes + i);
            if (double.IsNaN(nodes[node]))
                continue;
            gradient[i] += misses[neuron.Class] * (nodes[node] - neuron.Usual);
            overLogs[node] += misses[neuron.Class] * neuron.Weight * nodes[node];
            foreach (var part in neuron.Parts)
                overLogs[part] += overLogs[node];
        }

        return overLogs;
    }

    private void ThroughGranules(FuzzyNetwork network, double[] inputs, double[] nodes, double[] overLogs, double[] gradient)
    {
        for (var input = 0; input < inputs.Length; input++)
        {
            if (double.IsNaN(inputs[input]))
                continue;
            var (first, at) = (input * Granulation.Count, granulesAt + (input * PerInput));
            var total = overLogs[first] + overLogs[first + 1] + overLogs[first + 2];
            for (var granule = 0; granule < Granulation.Count; granule++)
            {
                var slope = overLogs[first + granule] - (total * nodes[first + granule]);
                var (overCentre, overLogWidth) = network.Granulations[input].Set(granule).LogSlopes(inputs[input]);
                gradient[at + granule] += slope * overCentre;
                gradient[at + Granulation.Count] += slope * overLogWidth;
            }
        }
    }
}
