using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Wfdb;

/// <summary>A PhysioNet record. Across segments a channel is known by its label, and is missing from those that lack it.</summary>
internal sealed class WfdbRecord(List<WfdbSegment> segments, List<WfdbChannel> layout) : ISampleSource
{
    /// <summary>
    /// The header of the record that the path stands for: the header itself, the record's name or one of its binary files.
    /// </summary>
    public static string? HeaderFor(string path)
    {
        if (!File.Exists(path))
            return File.Exists(path + ".hea") ? path + ".hea" : null;
        if (Path.GetExtension(path).Equals(".hea", StringComparison.OrdinalIgnoreCase) || WfdbHeader.IsHeader(path))
            return path;
        var beside = Path.ChangeExtension(path, ".hea");
        return File.Exists(beside) && !Text.TextFile.IsText(path) ? beside : null;
    }

    public static Contents Read(string path)
    {
        var header = WfdbHeader.Read(path);
        var segments = header.Segments.Count == 0 ? [new WfdbSegment(header, 0)] : SegmentsOf(header);
        var layout = header.Segments.Count == 0
            ? [.. header.Channels]
            : segments.SelectMany(segment => segment.Header.Channels).DistinctBy(channel => channel.Label).ToList();
        var seconds = segments[^1].EndFrame / header.FrameRateHz;
        if (seconds > Limits.Seconds)
        {
            throw new InvalidDataException(
                $"{path}: at {header.FrameRateHz} Hz the record would last over a year. Correct the header's rate.");
        }

        var record = new WfdbRecord(segments, layout);
        var signals = layout.Select((channel, index) =>
            new RecordedSignal(channel.Label, channel.Unit, ChannelLabels.KindOfSampled(channel.Label, channel.Unit), record, index)
            {
                RateHz = header.FrameRateHz * channel.SamplesPerFrame,
                Seconds = seconds,
            });
        return new Contents("WFDB", header.Start, [.. signals]);
    }

    public IEnumerable<SampleBlock> Read(IReadOnlyList<int> channels, double fromSeconds) =>
        from segment in segments
        let found = channels.Select(index => Find(segment.Header.Channels, layout[index])).OfType<WfdbChannel>().ToArray()
        where found.Length == channels.Count
        from block in segment.Read(found, fromSeconds)
        select block;

    private static WfdbChannel? Find(IReadOnlyList<WfdbChannel> channels, WfdbChannel wanted) =>
        channels.FirstOrDefault(channel => ReferenceEquals(channel, wanted))
        ?? channels.FirstOrDefault(each =>
            (each.Label, each.Unit, each.SamplesPerFrame) == (wanted.Label, wanted.Unit, wanted.SamplesPerFrame));

    private static List<WfdbSegment> SegmentsOf(WfdbHeader record)
    {
        var (segments, frame) = (new List<WfdbSegment>(), 0L);
        foreach (var line in record.Segments)
        {
            // A segment of no length only describes the layout.
            if (line is { Name: not "~", Frames: > 0 })
            {
                var path = record.Beside(line.Name + ".hea");
                if (!File.Exists(path))
                    throw new InvalidDataException($"{record.Path}: its segment {line.Name}.hea is missing. Put it in the same folder.");
                segments.Add(new WfdbSegment(WfdbHeader.Read(path) with { Frames = line.Frames, FrameRateHz = record.FrameRateHz }, frame));
            }

            frame += line.Frames;
        }

        return segments.Count > 0
            ? segments
            : throw new InvalidDataException($"{record.Path}: all its segments are empty. Open another record.");
    }
}
