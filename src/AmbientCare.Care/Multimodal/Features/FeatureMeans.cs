namespace AmbientCare.Care.Multimodal.Features;

/// <summary>The mean of each feature so far.</summary>
internal sealed class FeatureMeans
{
    private readonly (double Sum, int Count)[] totals = new (double, int)[Feature.All.Count];

    /// <summary>A value that is not finite is left out.</summary>
    public void Add(Feature feature, double value)
    {
        ref var total = ref totals[Feature.Places[feature.Name]];
        total = double.IsFinite(value) ? (total.Sum + value, total.Count + 1) : total;
    }

    /// <summary>NaN for a feature that had no value.</summary>
    public double[] Values() => Array.ConvertAll(totals, total => total.Sum / total.Count);
}
