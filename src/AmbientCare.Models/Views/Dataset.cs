namespace AmbientCare.Models.Views;

/// <summary>One case. An input that was not measured is NaN.</summary>
/// <param name="Class">From 0, or <see cref="Unlabelled"/>.</param>
public sealed record Instance(double[] Inputs, int Class, int Person)
{
    public const int Unlabelled = -1;
}

/// <summary>
/// Inputs that describe one <paramref name="Modality"/> in one way, either in the time domain or in the frequency domain.
/// </summary>
public sealed record View(string Name, string Modality, bool Spectral, int[] Inputs)
{
    public bool IsIn(double[] inputs) => Array.Exists(Inputs, input => !double.IsNaN(inputs[input]));
}

/// <summary>What a classifier of several views learns from.</summary>
public sealed record Dataset(IReadOnlyList<Instance> Instances, int Classes, IReadOnlyList<View> Views)
{
    /// <summary>Where the inputs are changes from a baseline, their values for someone who is just as usual.</summary>
    public double[]? NoChange { get; init; }

    /// <summary>The class that <see cref="NoChange"/> belongs to, if that is known.</summary>
    public int? UsualClass { get; init; }

    public Instance[] Labelled() => [.. Instances.Where(one => one.Class != Instance.Unlabelled)];

    /// <summary>
    /// A study's rest comes after its baseline, and is often calmer. A model that learnt only that would call someone who is just as
    /// usual stressed, so it also learns a copy of the resting cases that is moved to centre on no change.
    /// </summary>
    internal Dataset WithUsualCases()
    {
        if (NoChange is null)
            return this;
        Instance[] resting = [.. Instances.Where(one => one.Class == UsualClass)];
        double Mean(int input) => resting.Select(one => one.Inputs[input]).Where(double.IsFinite).DefaultIfEmpty().Average();
        double[] shifts = [.. NoChange.Select((usual, input) => usual - Mean(input))];
        var copies = resting.Select(one => one with { Inputs = [.. one.Inputs.Zip(shifts, (value, shift) => value + shift)] });
        return this with { Instances = [.. Instances, .. copies] };
    }

    /// <summary>Weights that add up to 1 and give each class the same share, however few cases it has.</summary>
    internal static double[] BalancingWeights(IReadOnlyList<Instance> labelled)
    {
        var counts = labelled.CountBy(one => one.Class).ToDictionary();
        return [.. labelled.Select(one => 1.0 / counts.Count / counts[one.Class])];
    }
}
