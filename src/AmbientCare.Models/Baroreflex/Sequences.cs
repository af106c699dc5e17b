using MathNet.Numerics;

namespace AmbientCare.Models.Baroreflex;

/// <summary>A run of beats in which pressure and interval rise together or fall together.</summary>
public sealed record Sequence(BeatPair First, BeatPair Last, double SlopeMsPerMmHg);

/// <summary>
/// The sequence method (Bertinieri et al., 1985). It has no threshold on the change of interval, which would hide a weak reflex, and one
/// on the pressure's change over the whole run in place of one on each step.
/// </summary>
public static class Sequences
{
    private const int FewestBeats = 3;
    private const double LeastChangeMmHg = 2;

    public static IEnumerable<Sequence> In(IReadOnlyList<BeatPair> pairs)
    {
        for (int first = 0, last; first < pairs.Count - 1; first = last)
        {
            var direction = Direction(pairs[first], pairs[first + 1]);
            for (last = first + 1; last < pairs.Count - 1 && Direction(pairs[last], pairs[last + 1]) == direction;)
                last++;
            var beats = last - first + 1;
            if (direction == 0 || beats < FewestBeats || Math.Abs(pairs[last].SystolicMmHg - pairs[first].SystolicMmHg) < LeastChangeMmHg)
                continue;
            BeatPair[] run = [.. Enumerable.Range(first, beats).Select(place => pairs[place])];
            yield return new(run[0], run[^1], Fit.Line([.. run.Select(p => p.SystolicMmHg)], [.. run.Select(p => p.IntervalMs)]).B);
        }
    }

    /// <summary>The baroreflex's sensitivity, in ms/mmHg. Null if there are no sequences.</summary>
    public static double? MeanSlope(this IEnumerable<Sequence> sequences) => sequences.Average(run => (double?)run.SlopeMsPerMmHg);

    /// <summary>1 where both rise from one beat to the very next, −1 where both fall, and otherwise 0.</summary>
    private static int Direction(BeatPair from, BeatPair to) =>
        Math.Sign(to.SystolicMmHg - from.SystolicMmHg) is var sign && to.Beat == from.Beat + 1
        && sign == Math.Sign(to.IntervalMs - from.IntervalMs) ? sign : 0;
}
