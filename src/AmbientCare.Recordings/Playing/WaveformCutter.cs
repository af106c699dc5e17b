using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Playing;

/// <summary>Cuts a track's blocks into readings of up to a second. A gap or a missing sample ends a reading early.</summary>
internal sealed class WaveformCutter
{
    private const int MostUnevenSamples = 512;

    private readonly Track track;
    private readonly double[][] samples;
    private readonly double[]? offsets;
    private int count;
    private double firstSeconds;

    private WaveformCutter(Track track, bool even)
    {
        this.track = track;
        var capacity = even ? Math.Max(1, (int)(track.RateHz + 1e-9)) : MostUnevenSamples;
        samples = [.. track.ChannelNames.Select(_ => new double[capacity])];
        offsets = even ? null : new double[capacity];
    }

    public static IEnumerable<Reading> Cut(Track track)
    {
        WaveformCutter? cutter = null;
        foreach (var block in track.Blocks().TakeWhile(block => block.StartSeconds < track.Excerpt.ToSeconds))
        {
            cutter ??= new WaveformCutter(track, even: block.Seconds is null);
            for (var next = 0; cutter.Fill(block, ref next);)
                yield return cutter.Finish();
        }

        if (cutter?.count > 0)
            yield return cutter.Finish();
    }

    /// <summary>Takes samples until one does not belong to the reading in hand (true) or the block is used up (false).</summary>
    private bool Fill(SampleBlock block, ref int next)
    {
        var (from, to) = (track.Excerpt.FromSeconds - Track.SlackSeconds, track.Excerpt.ToSeconds - Track.SlackSeconds);
        for (; next < block.Length; next++)
        {
            var seconds = track.SecondsOf(block, next);
            if (count > 0 && !Continues(seconds))
                return true;
            if (seconds >= from && seconds < to)
                Add(block, next, seconds);
        }

        return false;
    }

    private bool Continues(double seconds) =>
        count < samples[0].Length
            && (offsets is null ? ((seconds - firstSeconds) * track.RateHz) - count < 0.5 : seconds - firstSeconds < 1);

    private void Add(SampleBlock block, int sample, double seconds)
    {
        for (var channel = 0; channel < samples.Length; channel++)
        {
            if (!double.IsFinite(samples[channel][count] = track.Value(block, channel, sample)))
                return;
        }

        if (count == 0)
            firstSeconds = seconds;
        offsets?[count] = Math.Round(seconds - firstSeconds, 7);
        count++;
    }

    private WaveformReading Finish()
    {
        var channels = new Channel[samples.Length];
        for (var channel = 0; channel < channels.Length; channel++)
            channels[channel] = new Channel(track.ChannelNames[channel], samples[channel][..count]);
        var rateHz = offsets is null ? track.RateHz : 0;
        var reading = new WaveformReading(track.Kind, track.TimeAt(firstSeconds), rateHz, channels) { Offsets = offsets?[..count] };
        count = 0;
        return reading;
    }
}
