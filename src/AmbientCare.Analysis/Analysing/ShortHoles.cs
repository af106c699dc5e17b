using AmbientCare.Contracts.Readings;

namespace AmbientCare.Analysis.Analysing;

/// <summary>
/// The live track takes a short hole for jitter and closes it up, which would shorten that interval and move every later beat.
/// A file's times are exact, so its short holes are spanned by a straight line instead.
/// </summary>
internal static class ShortHoles
{
    /// <summary>The track sees anything longer as a gap.</summary>
    private const double LongestSeconds = 0.6;

    /// <param name="readings">Of one single-channel signal.</param>
    public static IEnumerable<Reading> Bridged(IEnumerable<Reading> readings)
    {
        WaveformReading? last = null;
        foreach (var reading in readings)
        {
            if (last is not null && Bridge(last, (WaveformReading)reading) is { } bridge)
                yield return bridge;
            yield return reading;
            last = reading as WaveformReading;
        }
    }

    private static WaveformReading? Bridge(WaveformReading before, WaveformReading after)
    {
        var seconds = (after.Start - before.End).TotalSeconds;
        var missing = seconds <= LongestSeconds ? (int)Math.Round(seconds * before.Rate) : 0;
        if (missing <= 0)
            return null;
        var (from, to) = (before.Channels[0].Samples[^1], after.Channels[0].Samples[0]);
        double[] line = [.. Enumerable.Range(1, missing).Select(step => double.Lerp(from, to, step / (missing + 1.0)))];
        return before with { Time = before.End, Channels = [before.Channels[0] with { Samples = line }] };
    }
}
