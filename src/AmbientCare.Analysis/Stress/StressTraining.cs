using AmbientCare.Care.Stress;
using AmbientCare.Care.Stress.Baselines;
using AmbientCare.Care.Stress.Measuring;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Models.Fuzzy;
using AmbientCare.Models.Linear;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Analysis.Stress;

/// <summary>How to fit a stress model. Everything that it learns comes from the cases that it is given.</summary>
public sealed record StressTraining(StressMethod Method)
{
    private const int RuleCount = 5;
    private const int Passes = 6;
    private const double Ridge = 50;
    private const double PriorSlope = 0.3;
    private const double PriorHeartRateSlope = 0.8;

    private static readonly Measure[] FusedInputs =
    [
        Measure.HeartRate, Measure.Rmssd, Measure.Dr, Measure.PulseHeight, Measure.SkinTrend, Measure.SkinResponses, Measure.EegAlpha,
    ];

    /// <summary>Labels of 0 and 1 are far noisier than the targets for which the learner's default was set.</summary>
    private static readonly LearningRate VariableRate = new LearningRate.Variable(NoiseScale: 0.3);

    /// <summary>The inputs as the paper gives them, not against the person's baseline.</summary>
    public bool Published { get; init; }

    /// <summary>For the fuzzy rules, a constant learning rate in place of the variable one.</summary>
    public double? ConstantRate { get; init; }

    /// <summary>The fuzzy rules learn the <c>rating</c> column in place of the label.</summary>
    public bool FromRatings { get; init; }

    /// <summary>Fits the chosen method, and beside it whichever others the cases allow.</summary>
    /// <exception cref="InvalidDataException">The cases hold only one class or one person that the method can score.</exception>
    public StressModel Fit(IReadOnlyList<StressCase> cases)
    {
        TrainingChecks.Demand(this, cases);
        return Fit(cases, Enum.GetValues<StressMethod>().Where(method => !(Published && method == StressMethod.Fused)));
    }

    /// <summary>A method that the cases cannot support gets no part.</summary>
    internal StressModel Fit(IReadOnlyList<StressCase> cases, IEnumerable<StressMethod> methods)
    {
        var own = Usable(Method, cases);
        string[] sets = [.. own.Select(one => one.Manifest).Distinct().Select(manifest => manifest.SetName)];
        var blank = new StressModel(Method, new(sets, own.DistinctBy(one => one.Person).Count(), own.Length))
        {
            Population = Published ? Population([.. cases.Where(one => one.Moment.Obstacle is null)]) : null,
        };
        return methods.Where(method => CanLearn(method, Usable(method, cases))).Aggregate(blank, (model, method) => method switch
        {
            StressMethod.Fused => model with { Fused = FitBoundary(model, method, Usable(method, cases)) },
            StressMethod.HrvFuzzy => model with { HrvFuzzy = FitRules(model, Usable(method, cases)) },
            _ => model with { PpgChaos = FitBoundary(model, method, Usable(method, cases)) },
        });
    }

    /// <summary>The cases that have a target, and that the method would score.</summary>
    internal StressCase[] Usable(StressMethod method, IEnumerable<StressCase> cases) =>
    [
        .. cases.Where(one => Target(method, one) is not null && one.Moment.Obstacle is null).Where(one =>
        {
            bool Has(Measure input) => one.Moment[input].Exists && (Published || one.Baseline.Measures.ContainsKey(input));
            return method == StressMethod.HrvFuzzy ? Inputs(method).All(Has) : Inputs(method).Any(Has);
        }),
    ];

    internal double? Target(StressMethod method, StressCase one) => FromRatings && method == StressMethod.HrvFuzzy
        ? one.Row.Rating / 100
        : one.Stressed switch { true => 1, false => 0, null => null };

    internal bool CanLearn(StressMethod method, StressCase[] usable) => usable.DistinctBy(one => Target(method, one)).Count() > 1;

    private Measure[] Inputs(StressMethod method) => method switch
    {
        StressMethod.Fused => FusedInputs,
        StressMethod.HrvFuzzy => [Published ? Measure.P1 : Measure.HeartRate, Measure.P2, Measure.P3],
        _ => [Measure.Dr, Measure.Hf],
    };

    /// <summary>
    /// Slopes are drawn towards what physiology expects, not towards zero: these sets are small, and a signal that a set lacks
    /// must still count for something when a resident has it.
    /// </summary>
    private Boundary FitBoundary(StressModel model, StressMethod method, StressCase[] cases)
    {
        var inputs = Inputs(method);
        var examples =
            cases.Zip(Weights(cases), (one, weight) => new Example(Changes(model, one, inputs), one.Stressed!.Value, weight)).ToList();
        var prior = Array.ConvertAll(inputs, Prior);
        var (odds, rest) = (Logistic.Fit(examples, Ridge, prior), examples.FindAll(example => !example.Positive));
        return new(inputs, odds, rest.Sum(example => example.Weight * odds.LogOdds(example.Inputs)) / rest.Sum(example => example.Weight));
    }

    private static double Prior(Measure input) =>
        MeasureTraits.Of(input).Direction * (input == Measure.HeartRate ? PriorHeartRateSlope : PriorSlope);

    /// <summary>Each person counts equally however many rows they have, and then each class does, so that 50 means even odds.</summary>
    private static IEnumerable<double> Weights(StressCase[] cases)
    {
        var rows = cases.CountBy(one => (one.Person, one.Stressed)).ToDictionary();
        var people = rows.Keys.CountBy(key => key.Stressed!.Value).ToDictionary();
        return cases.Select(one => rows.Count / 2.0 / people[one.Stressed!.Value] / rows[(one.Person, one.Stressed)]);
    }

    /// <summary>
    /// Centres from fuzzy c-means, levels from the targets near each, and then a few passes of min–max learning. The paper keeps the
    /// last step, which follows the last few labels; the mean of the steps after the first pass hardly depends on their order.
    /// </summary>
    private FuzzyStress FitRules(StressModel model, StressCase[] cases)
    {
        var inputs = Inputs(StressMethod.HrvFuzzy);
        (double[] Input, double Target)[] examples =
            [.. cases.Select(one => (Changes(model, one, inputs), Target(StressMethod.HrvFuzzy, one)!.Value))];
        var centres = FuzzyCMeans.Centres([.. examples.Select(example => example.Input)], RuleCount);
        var strengths = Array.ConvertAll(examples, example => new FuzzyRules(centres, []).Strengths(example.Input));
        double[] levels =
            [.. centres.Select((_, rule) => examples.Select((e, i) => e.Target * strengths[i][rule]).Sum() / strengths.Sum(s => s[rule]))];

        var learner = new MinMaxLearner(ConstantRate is { } rate ? new LearningRate.Constant(rate) : VariableRate);
        var (state, random) = (LearnerState.From(new(centres, levels)), new Random(1));
        List<FuzzyRules> steps = [];
        for (var pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(examples);
            foreach (var (input, target) in examples)
                steps.Add((state = learner.Learn(state, input, target)).Rules);
        }

        return new(inputs, FuzzyRules.Mean(steps[examples.Length..]));
    }

    private static double[] Changes(StressModel model, StressCase one, Measure[] inputs) =>
        model.Compare(one.Moment, one.Baseline).Changes(inputs);

    private Dictionary<Measure, Norm> Population(StressCase[] cases) =>
    (
        from measure in Inputs(StressMethod.HrvFuzzy).Concat(Inputs(StressMethod.PpgChaos))
        let values = cases.Select(one => one.Moment[measure]).Where(sample => sample.Exists).Select(sample => sample.Value).ToList()
        where values.Count > 1
        select (measure, new Norm(values.Mean(), Math.Max(values.StandardDeviation(), 1e-3)))).ToDictionary();
}
