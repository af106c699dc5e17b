using AmbientCare.Models.Fuzzy;

namespace AmbientCare.Models.FuzzyNetworks;

/// <summary>The rule "if all of <paramref name="Parts"/> hold, then <paramref name="Class"/>".</summary>
/// <param name="Parts">Earlier nodes: granules for a rule about one view, and other neurons for a multimodal one.</param>
/// <param name="Usual">Its mean firing in training. Only firing above or below this is evidence.</param>
/// <param name="Weight">Never negative, so that a rule means what it says. At 0 it only serves later neurons.</param>
public sealed record Neuron(int[] Parts, int Class, double Usual, double Weight);

/// <summary>
/// The deep fuzzy network that Barajas Montiel and Reyes García propose (INAOE report CCC-23-001, 2023): granules, a layer of rules
/// for each view, layers of multimodal neurons that join rules of different signals, and an output for each class. They leave the
/// operators open; here "and" is the product, and each output is a weighted sum, so that every part has a gradient. A neuron that
/// lacks an input is silent, which is how the network does without a modality.
/// </summary>
/// <remarks>Nodes are numbered with the three granules of each input first, and then the neurons in order.</remarks>
public sealed record FuzzyNetwork(Granulation[] Granulations, Neuron[] Neurons, double[] Biases)
{
    internal int GranuleNodes => Granulations.Length * Granulation.Count;

    public double[] Chances(double[] inputs) => ChancesFrom(Activations(inputs));

    /// <summary>From 0 to 1 for each neuron, or NaN where it is silent.</summary>
    public double[] Firings(double[] inputs) => Activations(inputs)[GranuleNodes..];

    /// <summary>The granules that a neuron rests on, through however many layers.</summary>
    public IEnumerable<(int Input, Granule Granule)> Premise(Neuron neuron) => neuron.Parts.SelectMany(part =>
        part < GranuleNodes ? [(part / Granulation.Count, (Granule)(part % Granulation.Count))] : Premise(Neurons[part - GranuleNodes]));

    /// <summary>Whether a network that came from a file can be run.</summary>
    public bool IsSound(int inputs, int classes) =>
        Granulations.Length == inputs && Biases.Length == classes
        && Granulations.All(each => each is { Centres: [var low, var medium, var high], Width: >= 1e-6 } && low <= medium && medium <= high)
        && Neurons.Index().All(each => each.Item is { Parts.Length: 1 or 2, Weight: >= 0, Class: >= 0 } neuron && neuron.Class < classes
            && neuron.Parts.All(part => part >= 0 && part < GranuleNodes + each.Index)
            && Premise(neuron).Take(RuleLearning.MostClauses + 1).Count() <= RuleLearning.MostClauses
            && (neuron.Parts.Length == 2 || neuron.Parts[0] < GranuleNodes));

    internal double[] Activations(double[] inputs)
    {
        var nodes = new double[GranuleNodes + Neurons.Length];
        for (var input = 0; input < Granulations.Length; input++)
            Granulations[input].Degrees(inputs[input], nodes.AsSpan(input * Granulation.Count));
        for (var neuron = 0; neuron < Neurons.Length; neuron++)
            nodes[GranuleNodes + neuron] = Product(Neurons[neuron].Parts, nodes);
        return nodes;
    }

    internal double[] ChancesFrom(double[] nodes)
    {
        double[] evidence = [.. Biases];
        for (var i = 0; i < Neurons.Length; i++)
        {
            if (!double.IsNaN(nodes[GranuleNodes + i]))
                evidence[Neurons[i].Class] += Neurons[i].Weight * (nodes[GranuleNodes + i] - Neurons[i].Usual);
        }

        Firing.Normalise(evidence);
        return evidence;
    }

    internal static double Product(int[] parts, double[] nodes)
    {
        var product = 1.0;
        foreach (var part in parts)
            product *= nodes[part];
        return product;
    }
}
