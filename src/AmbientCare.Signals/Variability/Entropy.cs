using System.Numerics;
using System.Runtime.CompilerServices;

namespace AmbientCare.Signals.Variability;

/// <summary>
/// Approximate entropy (Pincus, PNAS 88, 1991) and sample entropy (Richman and Moorman, Am. J. Physiol. 278, 2000), with patterns of
/// two intervals and a tolerance of 0.2 SDNN. No pattern spans a rejected beat. A long series gives the mean over parts of it.
/// </summary>
internal sealed record Entropy(double? Approximate, double? Sample)
{
    public const int FewestIntervals = 50;
    private const int LongestPart = 2500;
    private const double ToleranceInDeviations = 0.2;

    public static Entropy Of(NormalRuns runs)
    {
        var parts = runs.Parts(LongestPart).Select(part => OfPart(runs, part)).ToList();
        return new Entropy(parts.Average(part => part.Approximate), parts.Average(part => part.Sample));
    }

    private static Entropy OfPart(NormalRuns runs, Range part)
    {
        var (pairs, triples) = (runs.PatternStarts(part, 2), runs.PatternStarts(part, 3));
        var tolerance = ToleranceInDeviations * TimeDomain.SampleDeviation(runs.Milliseconds.AsSpan(part));
        if (triples.Length < FewestIntervals - 2 || tolerance < 1e-6)
            return new Entropy(null, null);
        var longMatches = Matches(runs.Milliseconds, triples, 3, tolerance);
        var approximate = MeanLogShare(Matches(runs.Milliseconds, pairs, 2, tolerance)) - MeanLogShare(longMatches);
        var alike = Matches(runs.Milliseconds, triples, 2, tolerance).Sum() - triples.Length;
        var stillAlike = longMatches.Sum() - triples.Length;
        return new Entropy(approximate, stillAlike > 0 ? Math.Log((double)alike / stillAlike) : null);
    }

    private static double MeanLogShare(int[] matches) => matches.Average(count => Math.Log((double)count / matches.Length));

    /// <summary>For each pattern, in no useful order, how many lie within the tolerance of it, itself included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Matches(double[] values, int[] starts, int length, double tolerance)
    {
        // Sorted by their first interval, a pattern's matches lie in one short stretch.
        var (order, count) = ((int[])[.. starts], starts.Length);
        var first = Column(values, order, 0);
        Array.Sort(first, order, 0, count);
        var (second, last, matches) = (Column(values, order, 1), Column(values, order, length - 1), new int[count]);
        for (int i = 0, from = 0, to = 0; i < count; i++)
        {
            while (first[i] - first[from] > tolerance)
                from++;
            while (to < count && first[to] - first[i] <= tolerance)
                to++;
            var found = Vector<long>.Zero;
            for (var j = from; j < to; j += Vector<double>.Count)
            {
                var distance = Vector.MaxNative(
                    Vector.Abs(new Vector<double>(second, j) - new Vector<double>(second[i])),
                    Vector.Abs(new Vector<double>(last, j) - new Vector<double>(last[i])));
                found -= Vector.LessThanOrEqual(distance, new Vector<double>(tolerance))
                    & Vector.LessThan(Vector<long>.Indices, new Vector<long>(to - j));
            }
            matches[i] = (int)Vector.Sum(found);
        }
        return matches;
    }

    /// <summary>One interval of each pattern, with room after them for a last vector to be read.</summary>
    private static double[] Column(double[] values, int[] starts, int offset)
    {
        var column = new double[starts.Length + Vector<double>.Count];
        for (var i = 0; i < starts.Length; i++)
            column[i] = values[starts[i] + offset];
        return column;
    }
}
