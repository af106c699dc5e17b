using AmbientCare.Signals.Intervals;

namespace AmbientCare.Signals.Variability;

/// <summary>The normal intervals end to end, remembering where a rejected beat or a gap parts them.</summary>
internal sealed class NormalRuns
{
    // How many intervals in a row end at each one.
    private readonly int[] runLengths;

    public NormalRuns(IntervalSeries series)
    {
        var intervals = series.Span;
        Milliseconds = new double[series.Count - series.Rejected];
        runLengths = new int[Milliseconds.Length];
        for (int i = 0, at = 0; i < intervals.Length; i++)
        {
            if (!intervals[i].IsNormal)
                continue;
            runLengths[at] = TimeDomain.EndsNormalPair(intervals, i) ? runLengths[at - 1] + 1 : 1;
            Milliseconds[at++] = intervals[i].Milliseconds;
        }
    }

    public double[] Milliseconds { get; }

    /// <summary>Equal parts of at most <paramref name="longest"/> intervals, for measures whose cost grows with the square.</summary>
    public Range[] Parts(int longest)
    {
        var (total, parts) = ((long)Milliseconds.Length, (Milliseconds.Length + longest - 1) / longest);
        return [.. Enumerable.Range(0, parts).Select(part => (int)(total * part / parts)..(int)(total * (part + 1) / parts))];
    }

    /// <summary>Where in a part each unbroken pattern of <paramref name="length"/> intervals starts.</summary>
    public int[] PatternStarts(Range part, int length) =>
        [.. Enumerable.Range(part.Start.Value, Math.Max(0, part.End.Value - part.Start.Value - length + 1))
            .Where(start => runLengths[start + length - 1] >= length)];
}
