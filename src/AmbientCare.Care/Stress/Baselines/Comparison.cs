using AmbientCare.Care.Stress.Measuring;

namespace AmbientCare.Care.Stress.Baselines;

/// <summary>What to expect of a measure at rest, and the unit in which a departure from it is counted.</summary>
public readonly record struct Norm(double Expected, double Variation);

/// <summary>A moment beside what was expected of it: a person's baseline, or for the published methods a population.</summary>
public sealed class Comparison
{
    private readonly Norm?[] norms = new Norm?[MeasureTraits.All.Count];

    internal Comparison(Moment moment, Func<Measure, Norm?> norm)
    {
        Moment = moment;
        for (var i = 0; i < norms.Length; i++)
            norms[i] = moment[(Measure)i].Exists ? norm((Measure)i) : null;
    }

    public Moment Moment { get; }

    /// <summary>From 0 for a baseline of a few minutes to 1 for one of ten minutes or more.</summary>
    internal double Settled { get; init; }

    /// <summary>The measure was present, and there was something to compare it with.</summary>
    public bool Has(Measure measure) => norms[(int)measure] is not null;

    /// <summary>Value less expectation, which for a logarithm is the logarithm of their ratio; 0 if it is not to be had.</summary>
    public double Difference(Measure measure) => norms[(int)measure] is { } norm ? Moment[measure].Value - norm.Expected : 0;

    /// <summary>What a model is given: the difference in variations, softly limited, and shrunk as far as the signal was poor.</summary>
    public double Change(Measure measure)
    {
        var limit = MeasureTraits.Of(measure).Limit;
        return norms[(int)measure] is { } norm
            ? Moment[measure].Quality * limit * Math.Tanh(Difference(measure) / norm.Variation / limit)
            : 0;
    }

    public double[] Changes(Measure[] measures) => Array.ConvertAll(measures, Change);
}
