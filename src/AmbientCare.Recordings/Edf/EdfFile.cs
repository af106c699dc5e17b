using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using AmbientCare.Recordings.Channels;

namespace AmbientCare.Recordings.Edf;

/// <summary>The data records of an EDF, EDF+ or BDF file. In a discontinuous file each record states its own time.</summary>
internal sealed class EdfFile(string path, EdfHeader header) : ISampleSource
{
    private const int MostBlockBytes = 1 << 20;

    private readonly EdfChannel? clock = header.IsDiscontinuous ? header.Channels.FirstOrDefault(each => each.HoldsAnnotations) : null;

    public static Contents Read(string path)
    {
        var header = new EdfHeader(path);
        var file = new EdfFile(path, header);
        var seconds = file.Onset(header.RecordCount - 1) - file.Onset(0) + header.RecordSeconds;
        if (seconds is <= 0 or > Limits.Seconds)
            throw file.BadClock(header.RecordCount - 1, "it starts before the first record, or over a year after it");

        var signals = header.Channels.Select((channel, index) =>
            new RecordedSignal(channel.Label, channel.Unit, ChannelLabels.KindOfSampled(channel.Label, channel.Unit), file, index)
            {
                RateHz = channel.SamplesPerRecord / header.RecordSeconds,
                Seconds = seconds,
            });
        return new Contents(header.Format, header.Start, [.. signals.Where(signal => !header.Channels[signal.Index].HoldsAnnotations)]);
    }

    public IEnumerable<SampleBlock> Read(IReadOnlyList<int> channels, double fromSeconds)
    {
        var wanted = channels.Select(index => header.Channels[index]).ToArray();
        return clock is null ? Continuous(wanted, fromSeconds) : Discontinuous(wanted, fromSeconds);
    }

    private IEnumerable<SampleBlock> Continuous(EdfChannel[] channels, double fromSeconds)
    {
        var step = Math.Max(1, Math.Min(SampleBlock.UsualLength / channels[0].SamplesPerRecord, MostBlockBytes / header.RecordBytes));
        for (var record = (long)Math.Max(0, fromSeconds / header.RecordSeconds); record < header.RecordCount; record += step)
        {
            yield return new SampleBlock(
                record * header.RecordSeconds, Decode(channels, record, (int)Math.Min(step, header.RecordCount - record)));
        }
    }

    private IEnumerable<SampleBlock> Discontinuous(EdfChannel[] channels, double fromSeconds)
    {
        var (origin, end) = (Onset(0), 0.0);
        var halfSample = header.RecordSeconds / channels[0].SamplesPerRecord / 2;
        for (long record = 0; record < header.RecordCount; record++)
        {
            var seconds = Onset(record) - origin;
            if (seconds < end - halfSample || seconds > Limits.Seconds)
                throw BadClock(record, $"it starts at {seconds} s, but the record before it ends at {end} s");
            end = seconds + header.RecordSeconds;
            if (end > fromSeconds)
                yield return new SampleBlock(seconds, Decode(channels, record, 1));
        }
    }

    private double[][] Decode(EdfChannel[] channels, long firstRecord, int records)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(records * header.RecordBytes);
        FileBytes.Read(path, header.DataOffset + (firstRecord * header.RecordBytes), buffer.AsSpan(0, records * header.RecordBytes));
        var decoded = Array.ConvertAll(channels, channel =>
        {
            var samples = new double[records * channel.SamplesPerRecord];
            for (var record = 0; record < records; record++)
            {
                var into = samples.AsSpan(record * channel.SamplesPerRecord, channel.SamplesPerRecord);
                Decode(buffer.AsSpan((record * header.RecordBytes) + channel.Offset), channel, into);
            }

            return samples;
        });
        ArrayPool<byte>.Shared.Return(buffer);
        return decoded;
    }

    private void Decode(ReadOnlySpan<byte> bytes, EdfChannel channel, Span<double> samples)
    {
        var wide = header.SampleBytes == 3;
        for (var i = 0; i < samples.Length; i++)
        {
            var digital = wide
                ? bytes[3 * i] | (BinaryPrimitives.ReadInt16LittleEndian(bytes[((3 * i) + 1)..]) << 8)
                : BinaryPrimitives.ReadInt16LittleEndian(bytes[(2 * i)..]);
            samples[i] = (digital * channel.Gain) + channel.Bias;
        }
    }

    /// <summary>A record's first annotation is its time, as in <c>+12.5</c>, closed by byte 20.</summary>
    private double Onset(long record)
    {
        if (clock is null)
            return record * header.RecordSeconds;
        Span<byte> text = stackalloc byte[Math.Min(32, clock.SamplesPerRecord * header.SampleBytes)];
        FileBytes.Read(path, header.DataOffset + (record * header.RecordBytes) + clock.Offset, text);
        var length = Math.Max(0, text.IndexOf((byte)20));
        return double.TryParse(text[..length], CultureInfo.InvariantCulture, out var seconds) && double.IsFinite(seconds)
            ? seconds
            : throw BadClock(record, "it does not state its time");
    }

    private InvalidDataException BadClock(long record, string cause) =>
        new($"{path}, data record {record + 1}: {cause}. The file is damaged; export the recording again.");
}
