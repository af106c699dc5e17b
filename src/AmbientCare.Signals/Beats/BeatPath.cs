using System.Runtime.InteropServices;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// Chooses among candidates the sequence with the most evidence, less a cost for each interval that departs from the recent rhythm
/// (dynamic programming, as in Ellis, J. New Music Res. 36, 2007). The cost is capped below the evidence of a plain beat, so rhythm
/// settles only doubtful peaks: it cannot hold the detector at half or double the rate, nor tidy an irregular rhythm.
/// </summary>
internal sealed class BeatPath(double refractorySeconds)
{
    private const float EarlyCost = 6, MostEarlyCost = 3, LateCost = 3, MostLateCost = 3;
    private const int RememberedIntervals = 9;

    private readonly List<double> intervals = new(RememberedIntervals);
    private float perTypicalInterval;

    /// <summary>The time of the last beat accepted; negative infinity at the start and after a gap.</summary>
    public double LastSeconds { get; private set; } = double.NegativeInfinity;

    /// <summary>Writes the indices of the best sequence after the last beat to the end of <paramref name="room"/>, and returns them.</summary>
    public Span<int> Choose(ReadOnlySpan<Candidate> candidates, double endSeconds, Span<int> room)
    {
        Span<float> scores = stackalloc float[candidates.Length];
        Span<int> previous = stackalloc int[candidates.Length];
        Span<int> open = stackalloc int[candidates.Length];
        var (best, bestScore, count) = (-1, -Overdue(endSeconds - LastSeconds), 0);
        for (var i = 0; i < candidates.Length; i++)
        {
            var seconds = candidates[i].Seconds;
            if (seconds - LastSeconds < refractorySeconds || candidates[i].Evidence < -MostLateCost)
                continue;
            var (score, from) = (-Cost(seconds - LastSeconds), -1);
            foreach (var j in open[..count])
            {
                var through = scores[j] - Cost(seconds - candidates[j].Seconds);
                if (through > score && seconds - candidates[j].Seconds >= refractorySeconds)
                    (score, from) = (through, j);
            }
            (scores[i], previous[i], open[count++]) = (score + candidates[i].Evidence, from, i);
            if (scores[i] - Overdue(endSeconds - seconds) is var final && final > bestScore)
                (best, bestScore) = (i, final);
        }
        var start = room.Length;
        for (; best >= 0; best = previous[best])
            room[--start] = best;
        return room[start..];
    }

    public void Accept(double seconds)
    {
        if (intervals.Count == RememberedIntervals)
            intervals.RemoveAt(0);
        if (double.IsFinite(LastSeconds))
            intervals.Add(seconds - LastSeconds);
        LastSeconds = seconds;
    }

    /// <summary>Takes the median of the latest intervals as the rhythm to expect.</summary>
    public void LearnRhythm()
    {
        Span<double> recent = stackalloc double[intervals.Count];
        CollectionsMarshal.AsSpan(intervals).CopyTo(recent);
        perTypicalInterval = recent.Length < 3 ? 0 : (float)(1 / Quantile.Select(recent, 0.5));
    }

    public void Break() => LastSeconds = double.NegativeInfinity;

    private float Cost(double seconds)
    {
        if (perTypicalInterval == 0 || double.IsInfinity(seconds))
            return 0;
        var late = (float)seconds * perTypicalInterval - 1;
        return float.MaxNative(float.MinNative(-late * EarlyCost, MostEarlyCost), float.MinNative(late * LateCost, MostLateCost));
    }

    private float Overdue(double seconds) => seconds * perTypicalInterval > 1 ? Cost(seconds) : 0;
}
