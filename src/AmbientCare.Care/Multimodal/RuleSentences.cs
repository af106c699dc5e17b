using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts;
using AmbientCare.Models.FuzzyNetworks;

namespace AmbientCare.Care.Multimodal;

/// <summary>A fuzzy network's rules in words.</summary>
public static class RuleSentences
{
    private const int MostFired = 3;
    private const double LeastWeight = 0.005;

    /// <summary>Every rule that counts, by level and then by weight. A multi-view model has none.</summary>
    public static IEnumerable<(string Sentence, double Weight)> All(MultimodalModel model) =>
        from neuron in model.FuzzyNetwork?.Neurons ?? []
        where neuron.Weight >= LeastWeight
        orderby neuron.Class, neuron.Weight descending
        select (Sentence(model, neuron), neuron.Weight);

    /// <summary>The rules that gave the most evidence for a level, each with how far it held.</summary>
    internal static IEnumerable<string> Fired(MultimodalModel model, double[] inputs, int level) =>
    (
        from rule in model.FuzzyNetwork!.Neurons.Zip(model.FuzzyNetwork.Firings(inputs), (neuron, firing) => (neuron, firing))
        where rule.neuron.Class == level && rule.neuron.Weight >= LeastWeight && rule.firing > rule.neuron.Usual
        orderby rule.neuron.Weight * (rule.firing - rule.neuron.Usual) descending
        select $"{Sentence(model, rule.neuron).TrimEnd('.')} ({rule.firing:P0} true).").Take(MostFired);

    private static string Sentence(MultimodalModel model, Neuron neuron)
    {
        var clauses = model.FuzzyNetwork!.Premise(neuron)
            .Select(clause => $"{Feature.Named(model.Inputs[clause.Input].Feature).Words} is {Wire.NameOf(clause.Granule)}");
        return $"If{(model.AgainstBaseline ? ", for them," : "")} {string.Join(" and ", clauses)}, then {model.Levels[neuron.Class]}.";
    }
}
