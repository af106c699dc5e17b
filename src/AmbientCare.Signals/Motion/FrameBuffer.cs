using System.Numerics;

namespace AmbientCare.Signals.Motion;

/// <summary>
/// Gathers samples, evenly spaced or not, into frames and keeps the last hundred or more. Time without samples has no
/// frames.
/// </summary>
public sealed class FrameBuffer
{
    private const int Kept = 100;

    private readonly Frame[] frames = new Frame[Kept + 28];
    private int closed;
    private long slot;
    private int samples;
    private Vector3? previousMeanG;
    private Vector3 sumG;
    private float magnitudeSumG;
    private float peakG;
    private float joltG;

    /// <summary>Oldest first; valid until the next frame closes.</summary>
    public ReadOnlySpan<Frame> Closed => frames.AsSpan(0, closed);

    /// <summary>Closes the open frame if it has ended by <paramref name="seconds"/>. Call it before each <see cref="Add"/>.</summary>
    public bool CloseBy(double seconds)
    {
        if (samples == 0 || SlotOf(seconds) <= slot)
            return false;
        if (closed == frames.Length)
        {
            Array.Copy(frames, closed - Kept, frames, 0, Kept);
            closed = Kept;
        }
        frames[closed++] = new Frame((slot + 1) * Frame.Seconds, sumG / samples, magnitudeSumG / samples, peakG, joltG);
        (samples, sumG, magnitudeSumG, peakG, joltG) = (0, Vector3.Zero, 0, 0, 0);
        return true;
    }

    public void Add(double seconds, Vector3 sampleG)
    {
        if (samples++ == 0)
        {
            previousMeanG = closed > 0 && SlotOf(seconds) == slot + 1 ? frames[closed - 1].MeanG : null;
            slot = SlotOf(seconds);
        }
        var magnitudeG = sampleG.Length();
        sumG += sampleG;
        magnitudeSumG += magnitudeG;
        peakG = MathF.Max(peakG, magnitudeG);

        // Across a gap the wearer may have turned at leisure, so only the length can show a blow.
        joltG = MathF.Max(joltG, previousMeanG is { } before ? Vector3.Distance(sampleG, before) : magnitudeG - 1);
    }

    /// <summary>The small addition keeps rounding from putting a sample on a boundary into the frame before.</summary>
    private static long SlotOf(double seconds) => (long)(seconds * Frame.PerSecond + 1e-4);
}
