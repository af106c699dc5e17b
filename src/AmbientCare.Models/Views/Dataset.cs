namespace AmbientCare.Models.Views;

/// <summary>One case. An input that was not measured is NaN.</summary>
/// <param name="Class">From 0, or <see cref="Unlabelled"/>.</param>
public sealed record Instance(double[] Inputs, int Class, int Person)
{
    public const int Unlabelled = -1;
}

/// <summary>Inputs that describe one <paramref name="Modality"/> in one way, either in the time domain or in the frequency domain.</summary>
public sealed record View(string Name, string Modality, bool Spectral, int[] Inputs)
{
    public bool IsIn(double[] inputs) => Array.Exists(Inputs, input => !double.IsNaN(inputs[input]));
}

/// <summary>What a classifier of several views learns from.</summary>
public sealed record Dataset(IReadOnlyList<Instance> Instances, int Classes, IReadOnlyList<View> Views)
{
    public Instance[] Labelled() => [.. Instances.Where(one => one.Class != Instance.Unlabelled)];

    /// <summary>Weights that add up to 1 and give each class the same share, however few cases it has.</summary>
    internal static double[] BalancingWeights(IReadOnlyList<Instance> labelled)
    {
        var counts = labelled.CountBy(one => one.Class).ToDictionary();
        return [.. labelled.Select(one => 1.0 / counts.Count / counts[one.Class])];
    }
}
