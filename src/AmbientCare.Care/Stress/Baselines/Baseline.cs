using AmbientCare.Care.Stress.Measuring;

namespace AmbientCare.Care.Stress.Baselines;

/// <summary>One person at rest. Each measure is learnt by itself, so a sensor can be added at any time.</summary>
public sealed record Baseline(IReadOnlyDictionary<Measure, Usual> Measures)
{
    public static Baseline Empty { get; } = new(new Dictionary<Measure, Usual>());

    /// <summary>From moments that are known to be restful, however few, at an unknown time of day.</summary>
    public static Baseline Of(IEnumerable<Moment> moments) =>
        moments.Aggregate(Empty, (baseline, moment) => baseline.Learn(moment, hour: null, calm: true));

    /// <param name="hour">The local hour of the day, if it is known.</param>
    /// <param name="fewestMoments">A measure that has been learnt from fewer is left out.</param>
    public Comparison Compare(Moment moment, int? hour = null, int fewestMoments = 1) => new(moment, measure =>
    {
        var traits = MeasureTraits.Of(measure);
        return Measures.TryGetValue(measure, out var usual) && usual.Count >= fewestMoments
            ? new Norm(usual.Expected(traits, moment.Lying, hour), usual.Variation(traits))
            : null;
    })
    {
        Settled = Measures.Count == 0 ? 0 : Measures.Values.Max(usual => usual.Settled),
    };

    /// <param name="calm">Whether the moment may move the levels. Otherwise it only shows how restless the person is.</param>
    internal Baseline Learn(Moment moment, int? hour, bool calm)
    {
        if (moment.Obstacle is not null)
            return this;
        var measures = new Dictionary<Measure, Usual>(Measures);
        foreach (var measure in MeasureTraits.All)
        {
            if (moment[measure] is not { Exists: true } sample)
                continue;
            var traits = MeasureTraits.Of(measure);
            measures[measure] = (Measures.GetValueOrDefault(measure) ?? Usual.Unknown(traits)).Learn(traits, sample, moment, hour, calm);
        }

        return new(measures);
    }

    internal Baseline AfterSensorsWereOff() => new(Measures.Where(pair => !MeasureTraits.Of(pair.Key).DependsOnFit).ToDictionary());
}
