using System.Numerics;

namespace AmbientCare.Signals.Motion;

/// <summary>Measures of a run of frames, oldest first.</summary>
public static class Frames
{
    /// <summary>The frames that end after <paramref name="seconds"/>.</summary>
    public static ReadOnlySpan<Frame> After(this ReadOnlySpan<Frame> frames, double seconds)
    {
        var first = frames.Length;
        while (first > 0 && frames[first - 1].EndSeconds > seconds + Frame.Seconds / 2)
            first--;
        return frames[first..];
    }

    /// <summary>The frames within so many seconds of the end of the last.</summary>
    public static ReadOnlySpan<Frame> Last(this ReadOnlySpan<Frame> frames, double seconds) =>
        frames.After(frames[^1].EndSeconds - seconds);

    public static Vector3 MeanG(this ReadOnlySpan<Frame> frames)
    {
        var sum = Vector3.Zero;
        foreach (var frame in frames)
            sum += frame.MeanG;
        return sum / frames.Length;
    }

    /// <summary>The root mean square distance from the mean.</summary>
    public static double SpreadG(this ReadOnlySpan<Frame> frames)
    {
        var (mean, squares) = (frames.MeanG(), 0.0);
        foreach (var frame in frames)
            squares += Vector3.DistanceSquared(frame.MeanG, mean);
        return Math.Sqrt(squares / frames.Length);
    }
}
