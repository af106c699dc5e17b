using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Wfdb;

/// <summary>A header with its signal files: a whole record, or one stretch of a multi-segment record.</summary>
internal sealed class WfdbSegment
{
    private readonly Dictionary<string, SignalFile> files;
    private readonly long firstFrame;

    public WfdbSegment(WfdbHeader header, long firstFrame)
    {
        if (header.Channels.Count == 0)
            throw new InvalidDataException($"{header.Path}: it lists no signals. Open a record that has a signal file.");
        (Header, this.firstFrame) = (header, firstFrame);
        files = header.Channels.GroupBy(channel => channel.File).ToDictionary(file => file.Key, file => new SignalFile(header, [.. file]));
        EndFrame = firstFrame + (header.Frames > 0 ? header.Frames : files.Values.Min(file => file.Frames));
    }

    public WfdbHeader Header { get; }

    public long EndFrame { get; }

    public IEnumerable<SampleBlock> Read(WfdbChannel[] channels, double fromSeconds)
    {
        var step = Math.Max(1, SampleBlock.UsualLength / Header.Channels.Max(channel => channel.SamplesPerFrame));
        for (var frame = Math.Max(firstFrame, (long)(fromSeconds * Header.FrameRateHz)); frame < EndFrame; frame += step)
        {
            var (first, frames) = (frame - firstFrame, (int)Math.Min(step, EndFrame - frame));
            yield return new SampleBlock(
                frame / Header.FrameRateHz, Array.ConvertAll(channels, each => files[each.File].Read(each, first, frames)));
        }
    }
}
