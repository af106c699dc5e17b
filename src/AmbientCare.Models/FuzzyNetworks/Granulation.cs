using AmbientCare.Models.Fuzzy;

namespace AmbientCare.Models.FuzzyNetworks;

public enum Granule
{
    Low,
    Medium,
    High,
}

/// <summary>
/// One input as three named fuzzy sets, whatever its unit and rate. The degrees add up to 1. The sets share a width, so that
/// a larger value is never less <see cref="Granule.High"/>, however far out it lies.
/// </summary>
/// <param name="Centres">One for each <see cref="Granule"/>, rising.</param>
public sealed record Granulation(double[] Centres, double Width)
{
    public const int Count = 3;

    private const double WidthInGaps = 0.8;

    /// <summary>Centres by fuzzy c-means. Values that do not make three clusters get sets spread round their mean.</summary>
    /// <param name="usual">If given, the values are mirrored about it, so that medium means usual and high means above it.</param>
    public static Granulation Of(IReadOnlyList<double> values, double? usual = null)
    {
        var mirrored = usual is { } middle ? values.Select(value => (2 * middle) - value) : [];
        double[][] points = [.. values.Concat(mirrored).Where(double.IsFinite).Select(value => new[] { value })];
        double[] centres = [.. FuzzyCMeans.Centres(points, Count).Select(centre => centre[0]).Order()];
        if (centres.Length < Count)
            centres = [centres.Average() - 1, centres.Average(), centres.Average() + 1];
        return new(centres, WidthInGaps * (centres[^1] - centres[0]) / (Count - 1));
    }

    public GaussianSet Set(int granule) => new(Centres[granule], Width);

    /// <summary>All NaN for a value that is.</summary>
    public void Degrees(double value, Span<double> degrees)
    {
        for (var granule = 0; granule < Count; granule++)
            degrees[granule] = Set(granule).LogDegree(value);
        Firing.Normalise(degrees[..Count]);
    }
}
