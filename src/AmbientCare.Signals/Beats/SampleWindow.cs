using System.Runtime.InteropServices;
using AmbientCare.Signals.Filters;

namespace AmbientCare.Signals.Beats;

/// <summary>
/// The last eight seconds of a waveform at a working rate, reached by averaging runs of samples. It moves on two seconds at a time,
/// counted from the first sample, which is why the way a stream is cut into chunks changes nothing.
/// </summary>
internal sealed class SampleWindow
{
    public const int Hops = 4;
    private const double HopSeconds = 2, MarginSeconds = 1;
    private const int MostLevelsOfFlicker = 5;

    private readonly int run;
    private readonly double inputHz;
    private readonly float[] levels;
    private double origin = double.NaN, runSum;
    private int runCount, waiting;
    private long taken;

    public SampleWindow(double inputHz, double leastWorkingHz)
    {
        this.inputHz = inputHz;
        run = Math.Max(1, (int)(inputHz / leastWorkingHz));
        RateHz = inputHz / run;
        (Hop, Margin) = (Count(HopSeconds), Count(MarginSeconds));
        Length = Hops * Hop + Margin;
        levels = new float[Length + Hop + Margin];
    }

    public double RateHz { get; }

    public int Length { get; }

    public int Hop { get; }

    /// <summary>The newest samples, which filters and beat shapes reach into, and where no beat is sought yet.</summary>
    public int Margin { get; }

    /// <summary>How far the window last moved.</summary>
    public int Moved { get; private set; }

    /// <summary>The first place that holds signal; above 0 only at the start of a stream.</summary>
    public int First => (int)Math.Max(0, Length - taken);

    /// <summary>The place just after the last in which beats are sought.</summary>
    public int End => Length - Margin;

    public bool HopIsWaiting => waiting == Hop;

    public int Count(double seconds) => (int)Math.Round(seconds * RateHz);

    public double SecondsAt(double place) => ((taken - Length + place) * run + (run - 1) / 2.0) / inputHz;

    /// <summary>Takes samples until a hop is waiting, and returns the rest.</summary>
    public ReadOnlySpan<double> Fill(ReadOnlySpan<double> samples)
    {
        // Levels are kept relative to the first, so that a large offset costs a float no precision.
        for (var i = 0; !double.IsFinite(origin) && i < samples.Length; i++)
            origin = samples[i];
        var (at, end, sum, count) = (Length + waiting, Length + Hop, runSum, runCount);
        var (used, scale, length, zero, kept) = (0, 1.0 / run, run, origin, levels);
        while (used < samples.Length && at < end)
        {
            sum += samples[used++];
            if (++count < length)
                continue;
            var level = (float)(sum * scale - zero);
            kept[at] = float.IsFinite(level) ? level : kept[at - 1];
            (at, sum, count) = (at + 1, 0, 0);
        }
        (waiting, runSum, runCount) = (at - Length, sum, count);
        return samples[used..];
    }

    /// <summary>Holds the last level for a margin's length, so that beats are sought up to the last sample.</summary>
    public void PadEnd()
    {
        levels.AsSpan(Length + waiting, Margin).Fill(levels[Length + waiting - 1]);
        waiting += Margin;
    }

    public void Advance()
    {
        (Moved, taken, waiting) = (waiting, taken + waiting, 0);
        levels.AsSpan(Moved, Length).CopyTo(levels);
    }

    /// <summary>Moves a filtered copy of the levels along with the window, and filters the new samples into it.</summary>
    public void Filter(Fir filter, float[] trace)
    {
        trace.AsSpan(Moved).CopyTo(trace);
        var from = Length - filter.Reach - Moved;
        filter.Apply(levels.AsSpan((from - filter.Reach)..Length), trace.AsSpan(from, Moved));
    }

    /// <summary>Whether the samples are flat, or spend much of their time at both ends of their range.</summary>
    public SignalFault RangeFault()
    {
        var seen = levels.AsSpan(First..End);
        var (low, high) = Peaks.Range(seen);
        var bits = MemoryMarshal.Cast<float, int>(seen);
        var (atLow, atHigh) = (bits.Count(BitConverter.SingleToInt32Bits(low)), bits.Count(BitConverter.SingleToInt32Bits(high)));
        var isClipped = low < high && Math.Min(atLow, atHigh) > 0.1 * seen.Length && atLow + atHigh > 0.4 * seen.Length;
        return isClipped ? SignalFault.Clipped : HasFewLevels(bits) ? SignalFault.Flat : SignalFault.None;
    }

    /// <summary>A lead that is off still flickers in its last bit, which at any gain would look like sharp, identical beats.</summary>
    private static bool HasFewLevels(ReadOnlySpan<int> samples)
    {
        Span<int> known = stackalloc int[MostLevelsOfFlicker];
        for (var count = 0; count < known.Length && !samples.IsEmpty; count++)
        {
            known[count] = samples[0];
            samples = samples.IndexOfAnyExcept(known[..(count + 1)]) is var next and >= 0 ? samples[next..] : [];
        }
        return samples.IsEmpty;
    }
}
