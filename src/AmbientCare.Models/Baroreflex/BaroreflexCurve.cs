using AmbientCare.Models.Fuzzy;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Models.Baroreflex;

/// <summary>
/// The heart period as a function of systolic pressure, by ANFIS (Gouveia and Brás, "Exploring the use of fuzzy logic models to
/// describe the relation between SBP and RR values"). It departs from the paper in training on δ itself: after a first round
/// of least squares, each further round weights a beat by the inverse of its last error. It keeps the epoch with the least δ.
/// </summary>
public sealed class BaroreflexCurve
{
    public const int FewestPairs = 30, MostPairs = 512, Surrogates = 99;
    public const double GridStepMmHg = 0.5;

    // At the customary 0.5, bell-shaped pressures make one cluster, and the curve can only be a straight line.
    private const double Radius = 0.3;
    private const int Rounds = 3, EpochsInARound = 3;
    private const double LeastErrorMs = 1;
    private const double GridFromMmHg = 60, GridToMmHg = 200, ReachMmHg = 2;

    // The ridge is only enough to keep the equations solvable.
    private static readonly HybridLearner Learner = new(Ridge: 1e-10);

    private readonly BeatPair[] pairs;
    private readonly Clause[] premises;
    private readonly double meanMmHg, spreadMmHg;
    private readonly SugenoSystem system;

    private BaroreflexCurve(BeatPair[] pairs, Clause[]? premises = null)
    {
        this.pairs = pairs;
        (meanMmHg, spreadMmHg) = pairs.Select(pair => pair.SystolicMmHg).MeanStandardDeviation();
        var lessons = Array.ConvertAll(pairs, pair => new Lesson(Input(pair.SystolicMmHg), [pair.IntervalMs]));
        this.premises = premises
            ?? [.. SubtractiveClustering.Clusters([.. lessons.Select(each => each.Input)], Radius).Select(sets => new Clause(0, sets[0]))];
        var meanMs = pairs.Average(pair => pair.IntervalMs);
        var start = new SugenoSystem([.. this.premises.Select(clause => SugenoRule.Level([clause], [meanMs], slopes: 1))]);
        (system, Delta) = Train(start, lessons)
            .Select(epoch => (epoch, Delta: 100 * lessons.Average(each => Math.Abs(1 - (epoch.Infer(each.Input)[0] / each.Targets[0])))))
            .MinBy(epoch => epoch.Delta);
    }

    public IReadOnlyList<BeatPair> Pairs => pairs;

    /// <summary>The mean of |RR − f(SBP)| / RR, in per cent.</summary>
    public double Delta { get; }

    public int Rules => system.Rules.Length;

    /// <summary>In ms/mmHg, between the quartiles of the pressures. Null where those are the same.</summary>
    public double? Slope
    {
        get
        {
            var pressures = Array.ConvertAll(pairs, pair => pair.SystolicMmHg);
            var (low, high) = (pressures.LowerQuartile(), pressures.UpperQuartile());
            return high > low ? (IntervalMsAt(high) - IntervalMsAt(low)) / (high - low) : null;
        }
    }

    /// <summary>Fits the first <see cref="MostPairs"/>. Null if there are too few, or the pressure never changes.</summary>
    public static BaroreflexCurve? Fit(IReadOnlyList<BeatPair> pairs) =>
        pairs.Take(MostPairs).ToArray() is { Length: >= FewestPairs } used && used.Any(pair => pair.SystolicMmHg != used[0].SystolicMmHg)
            ? new(used)
            : null;

    public double IntervalMsAt(double systolicMmHg) => system.Infer(Input(systolicMmHg))[0];

    /// <summary>The curve at each 0.5 mmHg from 60 to 200 that lies among the pressures seen, and within 2 mmHg of one.</summary>
    public IEnumerable<(double MmHg, double Ms)> OnGrid()
    {
        var (lowest, highest) = (pairs.Min(pair => pair.SystolicMmHg), pairs.Max(pair => pair.SystolicMmHg));
        return from step in Enumerable.Range(0, (int)((GridToMmHg - GridFromMmHg) / GridStepMmHg) + 1)
               let mmHg = GridFromMmHg + (step * GridStepMmHg)
               where mmHg >= lowest && mmHg <= highest && pairs.Any(pair => Math.Abs(pair.SystolicMmHg - mmHg) <= ReachMmHg)
               select (mmHg, IntervalMsAt(mmHg));
    }

    /// <summary>This curve divided by another, where both are on the grid.</summary>
    public IEnumerable<(double MmHg, double Ratio)> Over(BaroreflexCurve other) =>
        OnGrid().Join(other.OnGrid(), mine => mine.MmHg, theirs => theirs.MmHg, (mine, theirs) => (mine.MmHg, mine.Ms / theirs.Ms));

    /// <summary>
    /// Shuffles the intervals, keeps the pressures, and trains each such series just as the real one was. The clusters are shared,
    /// since only the pressures place them. The seed is fixed, so that a result can be repeated.
    /// </summary>
    public SurrogateTest AgainstSurrogates()
    {
        var (random, intervals) = (new Random(1), Array.ConvertAll(pairs, pair => pair.IntervalMs));
        var shuffles = new BeatPair[Surrogates][];
        foreach (ref var shuffle in shuffles.AsSpan())
        {
            random.Shuffle(intervals);
            shuffle = [.. pairs.Zip(intervals, (pair, ms) => pair with { IntervalMs = ms })];
        }

        double[] deltas = [.. shuffles.AsParallel().AsOrdered().Select(shuffle => new BaroreflexCurve(shuffle, premises).Delta)];
        return new(deltas, deltas.Median(), (1.0 + deltas.Count(delta => delta <= Delta)) / (1 + Surrogates));
    }

    private static IEnumerable<SugenoSystem> Train(SugenoSystem system, Lesson[] lessons)
    {
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var epoch in Learner.Epochs(system, lessons).Take(EpochsInARound))
                yield return system = epoch;
            lessons = Array.ConvertAll(lessons, each => each with
            {
                Weight = 1 / (each.Targets[0] * Math.Max(LeastErrorMs, Math.Abs(system.Infer(each.Input)[0] - each.Targets[0]))),
            });
        }
    }

    private double[] Input(double systolicMmHg) => [(systolicMmHg - meanMmHg) / spreadMmHg];
}

/// <param name="PValue">The share of all the series, the real one included, whose δ is as low as the real one's.</param>
public sealed record SurrogateTest(IReadOnlyList<double> Deltas, double MedianDelta, double PValue);
