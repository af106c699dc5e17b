namespace AmbientCare.Signals.Beats;

/// <summary>
/// Chooses among candidates the sequence with the most evidence, less a cost for each interval that departs from the recent rhythm
/// (dynamic programming, as in Ellis, J. New Music Res. 36, 2007). Unlike there, the cost is capped, and is small for an interval like
/// the one before it. So rhythm settles only doubtful peaks, and cannot hold the detector at half or double the rate.
/// </summary>
internal sealed class BeatPath(double refractorySeconds)
{
    // In log odds, for an interval that is out by the whole of a typical one.
    private const float EarlyCost = 6, LateCost = 3, MostCost = 3, NewRhythmCost = 1;
    private const int RememberedIntervals = 9;

    private readonly float[] intervals = new float[RememberedIntervals];
    private double lastSeconds = double.NegativeInfinity;
    private long accepted;
    private float typicalHz, lastHz;

    /// <summary>Whether beats may have gone unseen since the last one accepted.</summary>
    public bool IsBroken { get; private set; } = true;

    /// <summary>Writes the indices of the best sequence from <paramref name="first"/> on, and returns how many there are.</summary>
    public int Choose(ReadOnlySpan<Candidate> candidates, int first, double endSeconds, Span<int> chosen)
    {
        typicalHz = accepted < RememberedIntervals ? 0 : 1 / MedianInterval();
        Span<Step> steps = stackalloc Step[candidates.Length - first];
        var (best, bestScore, count) = (-1, IsBroken ? 0 : -Overdue(endSeconds - lastSeconds), 0);
        for (var i = first; i < candidates.Length; i++)
        {
            var seconds = candidates[i].Seconds;
            if (seconds - lastSeconds < refractorySeconds || !(candidates[i].Evidence > -MostCost))
                continue;
            var (score, from, since) = (IsBroken ? 0 : -Cost(seconds - lastSeconds, lastHz), -1, lastSeconds);
            for (var j = 0; j < count && seconds - steps[j].Seconds >= refractorySeconds; j++)
            {
                if (steps[j].Score - Cost(seconds - steps[j].Seconds, steps[j].Hz) is var through && through > score)
                    (score, from, since) = (through, j, steps[j].Seconds);
            }
            steps[count] = new Step(seconds, 1 / (float)(seconds - since), score + candidates[i].Evidence, i, from);
            if (steps[count].Score - Overdue(endSeconds - seconds) is var final && final > bestScore)
                (best, bestScore) = (count, final);
            count++;
        }
        for (count = 0; best >= 0; best = steps[best].Previous)
            chosen[count++] = steps[best].Candidate;
        chosen[..count].Reverse();
        return count;
    }

    public void Accept(double seconds)
    {
        if (!IsBroken)
            intervals[accepted++ % RememberedIntervals] = (float)(seconds - lastSeconds);
        (lastHz, lastSeconds, IsBroken) = (1 / (float)(seconds - lastSeconds), seconds, false);
    }

    public void Break() => IsBroken = true;

    /// <summary>By counting, which for so few values beats a sort's mispredicted branches.</summary>
    private float MedianInterval()
    {
        var median = 0f;
        foreach (var interval in intervals)
        {
            var shorter = 0;
            foreach (var other in intervals)
                shorter += other < interval ? 1 : 0;
            median = float.MaxNative(median, interval * (shorter <= RememberedIntervals / 2 ? 1 : 0));
        }
        return median;
    }

    private float Cost(double seconds, float previousHz) => typicalHz == 0
        ? 0
        : float.MinNative(Departure((float)seconds * typicalHz), NewRhythmCost + 2 * Departure((float)seconds * previousHz));

    private float Overdue(double seconds) => seconds * typicalHz > 1 ? Departure((float)seconds * typicalHz) : 0;

    private static float Departure(float ratio) =>
        float.MinNative(float.MaxNative((1 - ratio) * EarlyCost, (ratio - 1) * LateCost), MostCost);

    private readonly record struct Step(double Seconds, float Hz, float Score, int Candidate, int Previous);
}
