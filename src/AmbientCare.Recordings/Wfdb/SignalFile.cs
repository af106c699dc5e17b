using System.Buffers;

namespace AmbientCare.Recordings.Wfdb;

/// <summary>A <c>.dat</c> or <c>.mat</c> file: frame after frame, each holding one or more samples of every channel in it.</summary>
internal sealed class SignalFile
{
    private readonly List<WfdbChannel> channels;
    private readonly string path;
    private readonly SampleFormat format;
    private readonly long dataBytes;
    private readonly int frameSamples;

    public SignalFile(WfdbHeader header, List<WfdbChannel> channels)
    {
        this.channels = channels;
        path = header.Beside(channels[0].File);
        var formats = channels.Select(channel => channel.Format).Distinct().ToList();
        format = SampleFormat.All.FirstOrDefault(known => formats is [var only] && only == known.Code)
            ?? throw new InvalidDataException(
                $"{header.Path}: {channels[0].File} is in format {string.Join(" and ", formats)}. " +
                $"Convert it with WFDB's xform to one of {string.Join(", ", SampleFormat.All.Select(known => known.Code))}.");
        if (!File.Exists(path))
            throw new InvalidDataException($"{header.Path}: its signal file {channels[0].File} is missing. Put it in the same folder.");

        dataBytes = Math.Max(0, FileBytes.Length(path) - channels[0].ByteOffset);
        frameSamples = channels.Sum(channel => channel.SamplesPerFrame);
        Frames = format.SamplesIn(dataBytes) / frameSamples;
        if (Frames < Math.Max(1, header.Frames))
        {
            throw new InvalidDataException(
                $"{path}: the file is truncated: {header.Path} promises {header.Frames} samples, but it holds {Frames}. Copy it again.");
        }
    }

    public long Frames { get; }

    /// <summary>One channel in its own unit, with NaN for invalid samples and for those that its skew puts past the end.</summary>
    public double[] Read(WfdbChannel channel, long firstFrame, int frames)
    {
        var samples = new double[frames * channel.SamplesPerFrame];
        var present = (int)Math.Clamp(Frames - firstFrame - channel.Skew, 0, frames);
        Array.Fill(samples, double.NaN);
        if (present == 0)
            return samples;

        var (firstGroup, lead) = Math.DivRem((firstFrame + channel.Skew) * frameSamples, format.GroupSamples);
        var length = (((int)lead + (present * frameSamples)) / format.GroupSamples + 1) * format.GroupBytes;
        var skipped = firstGroup * format.GroupBytes;
        var buffer = ArrayPool<byte>.Shared.Rent(length);
        FileBytes.Read(path, channels[0].ByteOffset + skipped, buffer.AsSpan(0, (int)Math.Min(length, dataBytes - skipped)));
        var first = (int)lead + channels.TakeWhile(other => !ReferenceEquals(other, channel)).Sum(other => other.SamplesPerFrame);
        for (int frame = 0, next = 0; frame < present; frame++)
        {
            for (var i = 0; i < channel.SamplesPerFrame; i++, next++)
            {
                if (format.Read(buffer, first + (frame * frameSamples) + i) is var digital && digital != format.Invalid)
                    samples[next] = (digital - channel.Baseline) / channel.Gain;
            }
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return samples;
    }
}
