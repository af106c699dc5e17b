using AmbientCare.Signals.Intervals;

namespace AmbientCare.Signals.Variability;

/// <summary>The geometric measures of the Task Force standard (Circulation 93, 1996), on its bins of 1/128 s.</summary>
internal sealed record IntervalHistogram(double TriangularIndex, double Tinn)
{
    private const double BinMs = 1000.0 / 128;
    private const int Bins = 512;

    public static IntervalHistogram? Of(IntervalSeries series)
    {
        var counts = new int[Bins];
        foreach (var interval in series.Span)
        {
            // Bins are centred on multiples of 1/128 s, so that a 128 Hz recorder's intervals, rounded to 1 ms, fall one to a bin.
            if (interval.IsNormal)
                counts[(int)Math.Clamp(interval.Milliseconds / BinMs + 0.5, 0, Bins - 1)]++;
        }
        var peak = Array.IndexOf(counts, counts.Max());
        if (counts[peak] == 0)
            return null;
        var width = BestFoot(counts[peak..]) + BestFoot([.. counts.Take(peak + 1).Reverse()]);
        return new IntervalHistogram((double)counts.Sum() / counts[peak], width * BinMs);
    }

    /// <summary>How many bins from the peak, which comes first, the side of the least-squares triangle reaches zero.</summary>
    private static int BestFoot(int[] side) => Enumerable.Range(1, side.Length)
        .MinBy(foot => side.Select((count, bin) => count - side[0] * Math.Max(0, 1 - (double)bin / foot)).Sum(error => error * error));
}
