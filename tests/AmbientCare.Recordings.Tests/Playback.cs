using AmbientCare.Contracts.Readings;

namespace AmbientCare.Recordings.Tests;

/// <summary>A recording's readings as plain numbers.</summary>
internal static class Playback
{
    public static List<Reading> Readings(this Recording recording, Excerpt? excerpt = null) =>
        [.. recording.Play(DateTimeOffset.UnixEpoch, excerpt)];

    public static double[] Samples(this Recording recording, int channel = 0) =>
        [.. recording.Readings().OfType<WaveformReading>().SelectMany(reading => reading.Channels[channel].Samples)];

    public static double[] Intervals(this Recording recording) =>
        [.. recording.Readings().OfType<IntervalReading>().Select(reading => Math.Round(reading.Milliseconds[0], 6))];

    public static double Seconds(this DateTimeOffset time) => (time - DateTimeOffset.UnixEpoch).TotalSeconds;

    /// <summary>From the end of a reading to the start of the next, wherever those differ.</summary>
    public static (double From, double To)[] Gaps(this Recording recording)
    {
        var readings = recording.Readings();
        var joints = readings.Zip(readings.Skip(1), (one, next) =>
            (From: Math.Round(one.End.Seconds(), 3), To: Math.Round(next.Start.Seconds(), 3)));
        return [.. joints.Where(joint => joint.To - joint.From > 0.0011)];
    }

    public static string Refusal(string path, RecordingOptions? options = null)
    {
        var message = Assert.Throws<InvalidDataException>(() => Recording.Open(path, options).Readings()).Message;
        Assert.Contains(Path.GetFileNameWithoutExtension(path), message);
        return message;
    }

    public static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
