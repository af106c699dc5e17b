using System.Runtime.CompilerServices;

namespace AmbientCare.Signals.Intervals;

/// <summary>
/// Labels the intervals that are not normal-to-normal. As in Lipponen and Tarvainen (J. Med. Eng. Technol. 43, 2019), each is compared
/// with a running median, under a threshold that follows the person's own variability. Unlike them it corrects nothing, and takes the
/// median over the means of pairs, which bigeminy does not pull to one side.
/// </summary>
internal static class IntervalCleaning
{
    private const double ShortestMs = 230, LongestMs = 3000, FillerMs = 500;
    private const int LongestTrueRunOfFillerValue = 20, MedianReach = 15, BlockLength = 90;

    // Shares of the typical interval.
    private const double SmallestJump = 0.12, LargestNormalDeviation = 0.3, LargestGradualDeviation = 0.4, MissedFrom = 1.7;
    private const double JumpInMedianSteps = 5;

    public static void Judge(Span<Interval> intervals, IntervalSource source)
    {
        if (source == IntervalSource.Reported)
            MarkFillers(intervals);
        using var places = new Scratch<int>(intervals.Length);
        using var lengths = new Scratch<double>(intervals.Length);
        var count = 0;
        for (var i = 0; i < intervals.Length; i++)
        {
            if (intervals[i].Milliseconds is not (>= ShortestMs and <= LongestMs))
                Mark(ref intervals[i], IntervalKind.Implausible);
            if (intervals[i].IsNormal)
                (places.Span[count], lengths.Span[count++]) = (i, intervals[i].Milliseconds);
        }
        if (count < 3)
            return;

        using var typical = new Scratch<double>(count);
        RunningMedianOfPairs(lengths.Span[..count], typical.Span);
        var blocks = Math.Max(1, count / BlockLength);
        for (var block = 0; block < blocks; block++)
        {
            var (from, to) = ((int)((long)count * block / blocks), (int)((long)count * (block + 1) / blocks));
            var jumpMs = JumpInMedianSteps * MedianStep(lengths.Span[from..to]);
            for (var k = from; k < to; k++)
                JudgeOne(intervals, places.Span[k], typical.Span[k], jumpMs);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void JudgeOne(Span<Interval> intervals, int at, double typicalMs, double jumpMs)
    {
        var length = intervals[at].Milliseconds;
        var deviation = length - typicalMs;
        var before = at > 0 && intervals[at].Follows(intervals[at - 1]) ? intervals[at - 1].Milliseconds : double.NaN;
        var after = at + 1 < intervals.Length && intervals[at + 1].Follows(intervals[at]) ? intervals[at + 1].Milliseconds : double.NaN;
        var jump = Math.Clamp(jumpMs, SmallestJump * typicalMs, LargestNormalDeviation * typicalMs);
        var isGradual = Math.Abs(length - before) < jump && Math.Abs(length - after) < jump;
        var farOff = Math.Abs(deviation) > (isGradual ? LargestGradualDeviation : LargestNormalDeviation) * typicalMs;
        var isPremature = deviation < -jump / 2 && before - length > jump && after - length > jump;
        var isPause = deviation > jump && length - before > jump && length - after > jump;

        var kind = length > MissedFrom * typicalMs ? IntervalKind.Missed
            : Completes(length, before, typicalMs) || Completes(length, after, typicalMs) ? IntervalKind.Extra
            : farOff || isPremature || isPause ? IntervalKind.Ectopic
            : IntervalKind.Normal;
        Mark(ref intervals[at], kind);
        // The interval after a premature beat is not normal-to-normal, whatever its length.
        if (kind == IntervalKind.Ectopic && deviation < 0 && after > length && after < MissedFrom * typicalMs)
            Mark(ref intervals[at + 1], IntervalKind.Ectopic);
    }

    /// <summary>Whether two short pieces together make about one typical interval. A premature beat and the one before make more.</summary>
    private static bool Completes(double length, double neighbour, double typicalMs)
    {
        var (sum, longer) = ((length + neighbour) / typicalMs, Math.Max(length, neighbour) / typicalMs);
        return longer < 1 && sum is > 0.7 and < 1.3 && (longer < 0.9 || sum < 1.15);
    }

    /// <summary>A heart at 120 bpm gives exactly 500 ms too, but not for long, and its neighbours are close to it.</summary>
    private static void MarkFillers(Span<Interval> intervals)
    {
        for (var start = 0; start < intervals.Length; start++)
        {
            var end = start;
            while (end < intervals.Length && intervals[end].Milliseconds == FillerMs)
                end++;
            if (end == start)
                continue;
            var blendsIn = IsNearFiller(intervals, start - 1) || IsNearFiller(intervals, end);
            if (!blendsIn || end - start > LongestTrueRunOfFillerValue)
            {
                foreach (ref var interval in intervals[start..end])
                    Mark(ref interval, IntervalKind.Filler);
            }
            start = end;
        }
    }

    private static bool IsNearFiller(ReadOnlySpan<Interval> intervals, int at) =>
        at >= 0 && at < intervals.Length && Math.Abs(intervals[at].Milliseconds - FillerMs) < 0.08 * FillerMs;

    private static void RunningMedianOfPairs(ReadOnlySpan<double> lengths, Span<double> medians)
    {
        Span<double> sorted = stackalloc double[Math.Min(2 * MedianReach + 1, lengths.Length - 1)];
        for (var i = 0; i < sorted.Length; i++)
            sorted[i] = lengths[i] + lengths[i + 1];
        sorted.Sort();
        for (var i = 0; i < lengths.Length; i++)
        {
            var (leaving, entering) = (i - MedianReach - 1, i + MedianReach);
            if (leaving >= 0 && entering + 1 < lengths.Length)
                Replace(sorted, lengths[leaving] + lengths[leaving + 1], lengths[entering] + lengths[entering + 1]);
            medians[i] = sorted[sorted.Length / 2] / 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Replace(Span<double> sorted, double leaving, double entering)
    {
        var at = 0;
        foreach (var value in sorted)
            at += value < leaving ? 1 : 0;
        for (; at > 0 && sorted[at - 1] > entering; at--)
            sorted[at] = sorted[at - 1];
        for (; at + 1 < sorted.Length && sorted[at + 1] < entering; at++)
            sorted[at] = sorted[at + 1];
        sorted[at] = entering;
    }

    private static double MedianStep(ReadOnlySpan<double> lengths)
    {
        Span<double> steps = stackalloc double[lengths.Length - 1];
        for (var i = 0; i < steps.Length; i++)
            steps[i] = Math.Abs(lengths[i + 1] - lengths[i]);
        return Quantile.Select(steps, 0.5);
    }

    private static void Mark(ref Interval interval, IntervalKind kind)
    {
        if (interval.IsNormal)
            interval = interval with { Kind = kind };
    }
}
