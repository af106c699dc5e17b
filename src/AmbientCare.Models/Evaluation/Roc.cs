using MathNet.Numerics.Statistics;

namespace AmbientCare.Models.Evaluation;

/// <summary>A score given to one case, with the truth and the person it came from.</summary>
public sealed record Outcome(string Person, double Score, bool Positive);

public sealed record RocPoint(double FalsePositiveRate, double TruePositiveRate);

public sealed record Interval(double Low, double High);

/// <summary>The receiver operating characteristic. Every method needs at least one case of each class.</summary>
public static class Roc
{
    private const int Resamples = 2000;

    public static bool IsDefined(IReadOnlyCollection<Outcome> outcomes) => outcomes.Any(o => o.Positive) && outcomes.Any(o => !o.Positive);

    /// <summary>From (0, 0) to (1, 1), with one corner for each distinct score.</summary>
    public static IReadOnlyList<RocPoint> Curve(IReadOnlyCollection<Outcome> outcomes) => [.. Corners(Ties(outcomes), _ => 1)];

    /// <summary>The chance that a positive case outscores a negative one, with ties as halves.</summary>
    public static double Area(IReadOnlyCollection<Outcome> outcomes) => Area(Ties(outcomes), _ => 1);

    /// <summary>
    /// A 95 % percentile interval for <see cref="Area(IReadOnlyCollection{Outcome})"/>. It resamples whole people, since one person's
    /// cases are not independent, and is seeded, so that it can be repeated.
    /// </summary>
    public static Interval AreaInterval(IReadOnlyCollection<Outcome> outcomes)
    {
        var (ties, random) = (Ties(outcomes), new Random(1));
        string[] people = [.. outcomes.Select(outcome => outcome.Person).Distinct().Order(StringComparer.Ordinal)];
        double[] areas =
        [
            .. Enumerable.Range(0, Resamples)
                .Select(_ => random.GetItems(people, people.Length).CountBy(person => person).ToDictionary())
                .Select(drawn => Area(ties, person => drawn.GetValueOrDefault(person)))
                .Where(double.IsFinite),
        ];
        return new(areas.Quantile(0.025), areas.Quantile(0.975));
    }

    private static Outcome[][] Ties(IReadOnlyCollection<Outcome> outcomes) => IsDefined(outcomes)
        ? [.. outcomes.GroupBy(outcome => outcome.Score).OrderByDescending(tie => tie.Key).Select(tie => tie.ToArray())]
        : throw new ArgumentException("Both classes are needed.", nameof(outcomes));

    private static double Area(Outcome[][] ties, Func<string, int> copies)
    {
        RocPoint[] corners = [.. Corners(ties, copies)];
        return corners.Zip(corners.Skip(1), (a, b) =>
            (b.FalsePositiveRate - a.FalsePositiveRate) * (a.TruePositiveRate + b.TruePositiveRate) / 2).Sum();
    }

    private static IEnumerable<RocPoint> Corners(Outcome[][] ties, Func<string, int> copies)
    {
        List<(double Negatives, double Positives)> counts = [(0, 0)];
        foreach (var tie in ties)
        {
            var (negatives, positives) = counts[^1];
            foreach (var outcome in tie)
                (outcome.Positive ? ref positives : ref negatives) += copies(outcome.Person);
            counts.Add((negatives, positives));
        }

        return counts.Select(count => new RocPoint(count.Negatives / counts[^1].Negatives, count.Positives / counts[^1].Positives));
    }
}
