using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Signals.Tests;

/// <summary>The public recordings, read whole.</summary>
internal static class Recorded
{
    public static (double[] Samples, double RateHz) Waveform(string path, Signal kind)
    {
        var readings = Play(path, kind).OfType<WaveformReading>().ToList();
        return ([.. readings.SelectMany(reading => reading.Channels[0].Samples)], readings[0].Rate);
    }

    public static double[] Milliseconds(string path) =>
        [.. Play(path, Signal.Rr).OfType<IntervalReading>().SelectMany(each => each.Milliseconds)];

    public static string[] Files(string folder, string pattern) => [.. Directory.GetFiles(Checkout.Recording(folder), pattern).Order()];

    private static IEnumerable<Reading> Play(string path, Signal kind) =>
        Recording.Open(Path.Combine(Checkout.Recording(), path)).Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = [kind] });
}
