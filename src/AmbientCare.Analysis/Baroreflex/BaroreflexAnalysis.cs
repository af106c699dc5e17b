using AmbientCare.Analysis.Analysing;
using AmbientCare.Care.Baroreflex;
using AmbientCare.Contracts.Readings;
using AmbientCare.Models.Baroreflex;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Baroreflex;

/// <summary>How the heart period follows systolic pressure in one recording, by the curve and by the sequence method.</summary>
public sealed class BaroreflexAnalysis
{
    private readonly int lagBeats;
    private readonly string? trouble;
    private readonly Lazy<SurrogateTest?> surrogates;

    public BaroreflexAnalysis(Recording recording, AnalysisOptions options)
    {
        (Path, lagBeats) = (recording.Path, options.LagBeats);
        var track = new PressureTrack();
        if (recording.Kinds.Contains(Signal.Rr) && recording.Kinds.Contains(Signal.Systolic))
        {
            foreach (var reading in recording.Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = [Signal.Rr] }))
                track.Take((IntervalReading)reading);
        }

        var pairs = track.Pairs(options.Cleaning ? track.Intervals().Cleaned() : track.Intervals(), lagBeats);
        if (pairs.Count < BaroreflexCurve.FewestPairs && track.Pairs(track.Intervals(), lagBeats) is var all && all.Count > 2 * pairs.Count)
            (pairs, Uncleaned) = (all, true);
        (Curve, Sequences) = (BaroreflexCurve.Fit(pairs), [.. Models.Baroreflex.Sequences.In(pairs)]);
        surrogates = new(() => Curve?.AgainstSurrogates());
        trouble = Curve is not null ? null
            : !track.HasPressure ? "the file has no intervals with a systolic pressure for each"
            : pairs.Count < BaroreflexCurve.FewestPairs
                ? $"needs {BaroreflexCurve.FewestPairs} normal beats with a pressure, and there are {pairs.Count}"
                : "the pressure does not vary";
    }

    public string Path { get; }

    /// <summary>Like <see cref="Surrogates"/>, null where the recording cannot give one.</summary>
    public BaroreflexCurve? Curve { get; }

    public SurrogateTest? Surrogates => surrogates.Value;

    /// <summary>So few beats were normal that all were used.</summary>
    internal bool Uncleaned { get; }

    public IReadOnlyList<Sequence> Sequences { get; }

    /// <exception cref="InvalidDataException">The recording gives no curve to compare others with.</exception>
    public static BaroreflexAnalysis OfLying(Recording recording, AnalysisOptions options) =>
        new BaroreflexAnalysis(recording, options) switch
        {
            { trouble: { } why } => throw new InvalidDataException($"{recording.Path}: --lying gives no curve: {why}. Name another file."),
            var lying => lying,
        };

    /// <summary>This recording's curve over another's, where both have data.</summary>
    public IReadOnlyList<(double MmHg, double Ratio)> Over(BaroreflexAnalysis other) =>
        Curve is null || other.Curve is null ? [] : [.. Curve.Over(other.Curve)];

    internal Part Describe(Part part) => Curve is null || Surrogates is null
        ? part.Skip(trouble!)
        : (part with { Curve = [.. Curve.OnGrid()] }).With(
            new("delta", "Error δ of the curve", "%", Curve.Delta),
            new("surrogateDelta", "The same on shuffled intervals", "%", Surrogates.MedianDelta),
            new("pValue", "p-value against those", "", Surrogates.PValue),
            new("rules", "Rules", "", Curve.Rules),
            new("pairs", "Beats fitted", "", Curve.Pairs.Count),
            new("lag", "Lag of the interval", "beats", lagBeats),
            new("curveSlope", "Slope of the curve", "ms/mmHg", Curve.Slope, "the pressure hardly varies"),
            new("sequenceSlope", "Slope of the sequences", "ms/mmHg", Sequences.MeanSlope(), "pressure and interval never move together"),
            new("sequences", "Sequences", "", Sequences.Count));

    internal Part DescribeRatio(Part part, BaroreflexAnalysis lying) => lying.Over(this) is [var first, ..] ratio
        ? (part with { Curve = ratio, Remarks = [new("lying", "Lying", lying.Path)] }).With(
            new("mean", "Mean ratio of the heart periods", "", ratio.Average(point => point.Ratio)),
            new("least", "Least ratio", "", ratio.Min(point => point.Ratio)),
            new("greatest", "Greatest ratio", "", ratio.Max(point => point.Ratio)),
            new("from", "From", "mmHg", first.MmHg),
            new("to", "To", "mmHg", ratio[^1].MmHg))
        : part.Skip(trouble ?? "the two recordings have no pressure in common between 60 and 200 mmHg");
}
