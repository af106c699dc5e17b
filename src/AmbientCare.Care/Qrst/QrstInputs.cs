using AmbientCare.Models.Linear;
using AmbientCare.Signals.Qrst;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Qrst;

public enum QrstBasis
{
    /// <summary>The discrete cosine transform.</summary>
    Dct,

    /// <summary>The principal components of the training beats.</summary>
    Pca,
}

/// <summary>Turns a prototype beat into the classifier's inputs: its coefficients, and then each <see cref="Landmark"/>.</summary>
/// <param name="Scales">What each coefficient is divided by.</param>
public sealed record QrstInputs(QrstBasis Basis, double[] MeanBeat, double[] Scales)
{
    public const int MostCoefficients = 64;

    private static readonly double[][] Cosines = Bases.Cosines(PrototypeBeat.Points, MostCoefficients);
    private static readonly Landmark[] AllLandmarks = Enum.GetValues<Landmark>();

    /// <summary>Null for <see cref="QrstBasis.Dct"/>, whose axes are known.</summary>
    public double[][]? Components { get; init; }

    internal int Count => Scales.Length + AllLandmarks.Length;

    /// <summary>
    /// Each scale lies halfway, in logarithms, between the coefficient's own spread and the widest one. Its own alone would make as
    /// much of the last, which are mostly noise, as of the first.
    /// </summary>
    public static QrstInputs Fit(IReadOnlyList<PrototypeBeat> beats, QrstBasis basis)
    {
        double[][] zones = [.. beats.Select(beat => beat.Millivolts)];
        var (mean, components) = (Bases.Mean(zones), basis == QrstBasis.Pca ? Bases.PrincipalComponents(zones, MostCoefficients) : null);
        var projected = Array.ConvertAll(zones, zone => Bases.Project(zone, mean, components ?? Cosines));
        double[] spreads = [.. projected[0].Select((_, k) => Math.Max(1e-3, projected.Select(row => row[k]).RootMeanSquare()))];
        return new(basis, mean, Array.ConvertAll(spreads, spread => Math.Sqrt(spread * spreads.Max()))) { Components = components };
    }

    public QrstInputs First(int coefficients) => this with { Scales = Scales[..coefficients], Components = Components?[..coefficients] };

    public int PlaceOf(Landmark landmark) => Scales.Length + (int)landmark;

    public double[] Of(PrototypeBeat beat) =>
    [
        .. Bases.Project(beat.Millivolts, MeanBeat, Components ?? Cosines[..Scales.Length]).Zip(Scales, (value, scale) => value / scale),
        .. AllLandmarks.Select(landmark => beat.Measure(landmark)),
    ];

    internal bool IsWhole() =>
        MeanBeat.Length == PrototypeBeat.Points && Scales.Length <= MostCoefficients && Scales.All(scale => scale >= 1e-6)
        && (Basis == QrstBasis.Dct
            ? Components is null
            : Components?.Length == Scales.Length && Components.All(axis => axis?.Length == PrototypeBeat.Points));
}
