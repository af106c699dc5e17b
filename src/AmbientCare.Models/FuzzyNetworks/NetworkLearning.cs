using AmbientCare.Models.Views;

namespace AmbientCare.Models.FuzzyNetworks;

/// <summary>Rule learning, and then gradient descent with momentum on the weights and the granules.</summary>
public static class NetworkLearning
{
    private const int Steps = 200;
    private const double Rate = 0.3;
    private const double Momentum = 0.9;

    /// <summary>How much of a case's weight goes to its copies that each lack a modality.</summary>
    private const double ShareWithoutAModality = 0.25;

    /// <param name="data">Screened, with labelled cases of two classes or more.</param>
    public static FuzzyNetwork Fit(Dataset data)
    {
        var cost = CostOf(data);
        double[] parameters = [.. cost.Start], velocity = new double[parameters.Length];
        for (var step = 0; step < Steps; step++)
        {
            var gradient = cost.At(parameters).Gradient;
            for (var i = 0; i < parameters.Length; i++)
                parameters[i] += velocity[i] = (Momentum * velocity[i]) - (Rate * gradient[i]);
            cost.Constrain(parameters);
        }

        return cost.NetworkAt(parameters);
    }

    internal static NetworkCost CostOf(Dataset data)
    {
        var cases = data.Labelled();
        return new(RuleLearning.Grow(data), [.. cases.Zip(Dataset.BalancingWeights(cases)).SelectMany(each => Copies(data, each))]);
    }

    /// <summary>A case is also learnt without each of its modalities, so that the others' rules can stand alone.</summary>
    private static IEnumerable<(Instance, double)> Copies(Dataset data, (Instance Case, double Weight) whole)
    {
        var (one, weight) = whole;
        var modalities = data.Views.Where(view => view.IsIn(one.Inputs)).GroupBy(view => view.Modality)
            .Select(views => views.SelectMany(view => view.Inputs).ToHashSet()).ToList();
        Instance Without(HashSet<int> lost) =>
            one with { Inputs = [.. one.Inputs.Select((value, i) => lost.Contains(i) ? double.NaN : value)] };
        return modalities.Count < 2
            ? [whole]
            : modalities.Select(lost => (Without(lost), weight * ShareWithoutAModality / modalities.Count))
                .Prepend((one, weight * (1 - ShareWithoutAModality)));
    }
}
