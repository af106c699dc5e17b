using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Wfdb;
using CsCheck;

namespace AmbientCare.Recordings.Tests;

public sealed class WfdbTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(16, 16)]
    [InlineData(24, 24)]
    [InlineData(32, 31)]
    [InlineData(61, 16)]
    [InlineData(80, 8)]
    [InlineData(160, 16)]
    [InlineData(212, 12)]
    [InlineData(310, 10)]
    [InlineData(311, 10)]
    public void Channels_of_different_rates_are_read_back_from_any_point(int format, int bits)
    {
        var most = (1 << (bits - 1)) - 1;
        var records = from frames in Gen.Int[1, 1500]
                      from digital in Gen.Int[-most, most].Array[frames * 5]
                      from skipped in Gen.Int[0, frames - 1]
                      select (frames, digital, skipped);
        Seeded.Check(records, 8, record =>
        {
            folder.Write("r.dat", Pack(format, record.digital));
            var header =
                folder.Write("r.hea", $"r 2 50 {record.frames}\nr.dat {format}x2 1 0 0 0 0 0 RESP\nr.dat {format}x3 2(6)/mV 0 0 0 0 0 II");

            var played = Recording.Open(header).Readings(new Excerpt(record.skipped / 50.0)).Cast<WaveformReading>().ToList();

            var expected = record.digital.Chunk(5).Skip(record.skipped).SelectMany(frame => frame[2..]).Select(value => (value - 6) / 2.0);
            Assert.Equal(expected, played.SelectMany(reading => reading.Channels[0].Samples));
            Assert.Equal(150, played[0].Rate);
        });
    }

    [Fact]
    public void Invalid_samples_are_a_gap()
    {
        folder.Write("r.dat", Pack(212, [1, 2, -2048, -2048, 5, 6]));

        var recording = Recording.Open(folder.Write("r.hea", "r 1 10\nr.dat 212 1 12 0 0 0 0 ECG"));

        Assert.Equal([1, 2, 5, 6], recording.Samples());
        Assert.Equal([(0.2, 0.4)], recording.Gaps());
    }

    [Fact]
    public void A_skewed_channel_is_put_back_in_step()
    {
        folder.Write("r.dat", Pack(16, [9, 9, 1, 2]));

        Assert.Equal([1, 2], Recording.Open(folder.Write("r.hea", "r 1 10 4\nr.dat 16:2 1 12 0 0 0 0 ECG")).Samples());
    }

    [Fact]
    public void Segments_are_joined_by_label_with_their_gaps()
    {
        folder.Write("a.dat", Pack(16, [1, 2]));
        folder.Write("a.hea", "a 1 10 2\na.dat 16 1 12 0 0 0 0 II");
        folder.Write("b.dat", Pack(16, [0, 30, 0, 40]));
        folder.Write("b.hea", "b 2 10 2\nb.dat 16 1/mmHg 12 0 0 0 0 ABP\nb.dat 16 10 12 0 0 0 0 II");

        var recording = Recording.Open(folder.Write("r.hea", "r/4 2 10 24\nr_layout 0\na 2\n~ 20\nb 2"));

        Assert.Equal([1, 2, 3, 4], recording.Samples());
        Assert.Equal([(0.2, 2.2)], recording.Gaps());
    }

    [Theory]
    [InlineData(null, null, Signal.Ecg, 1)]
    [InlineData(null, "v5", Signal.Ecg, 2)]
    [InlineData(null, "2", Signal.Ecg, 2)]
    [InlineData("ppg", null, Signal.Ppg, 3)]
    [InlineData("eeg", "V5", Signal.Eeg, 2000)]
    public void The_flags_choose_the_channel_and_its_kind(string? signal, string? channel, Signal kind, double sample)
    {
        folder.Write("r.dat", Pack(16, [1, 2, 3]));
        var header = folder.Write("r.hea", "r 3 1\nr.dat 16 1 0 0 0 0 0 MLII\nr.dat 16 1 0 0 0 0 0 V5\nr.dat 16 1 0 0 0 0 0 Finger");

        var reading = (WaveformReading)Assert.Single(Recording.Open(header, RecordingOptions.Parse(signal, null, channel)).Readings());

        Assert.Equal((kind, sample), (reading.Signal, reading.Channels[0].Samples[0]));
    }

    [Theory]
    [InlineData("r 1 360 2000000000\nr.dat 16", "truncated")]
    [InlineData("r 1 360 99999999999999999999\nr.dat 16", "length")]
    [InlineData("r 1 0 2\nr.dat 16", "rate")]
    [InlineData("r 900 360 2\nr.dat 16", "promises 900 signals")]
    [InlineData("r 1 360 2\nr.dat 16x999999999", "samples")]
    [InlineData("r 1 360 2\nr.dat 516", "format 516")]
    [InlineData("r 1 360 2\nother.dat 16", "other.dat is missing")]
    [InlineData("r/1 1 360 2\nr 2", "lists no signals")]
    public void A_lying_header_is_refused_with_the_cause(string header, string cause)
    {
        folder.Write("r.dat", Pack(16, [1, 2]));

        Assert.Contains(cause, Playback.Refusal(folder.Write("r.hea", header)));
    }

    [Fact]
    public void Annotations_give_beats_and_pass_over_notes_and_long_pauses()
    {
        const int Normal = 1 << 10, Ventricular = 5 << 10, RhythmChange = 28 << 10, Skip = 59 << 10, Note = 63 << 10;
        folder.Write("r.hea", "r 1 100\nr.dat 16");
        var path = folder.Write("r.atr", Pack(16, [RhythmChange | 10, Note | 3, 0x4E28, 0, Normal | 40, Skip, 1, 0, Ventricular | 14, 0]));

        Assert.Equal([new(0.5, 'N'), new AnnotatedBeat(656, 'V')], BeatAnnotations.Read(path));
    }

    internal static byte[] Pack(int format, int[] samples)
    {
        static byte[] Low(int value, int count) => BitConverter.GetBytes(value)[..count];
        IEnumerable<int[]> Groups(int size) => samples.Chunk(size).Select(group => (int[])[.. group, 0, 0]);
        IEnumerable<byte[]> groups = format switch
        {
            61 => samples.Select(value => new[] { (byte)(value >> 8), (byte)value }),
            80 => samples.Select(value => Low(value + 128, 1)),
            160 => samples.Select(value => Low(value + 32768, 2)),
            212 => Groups(2).Select(two => Low((two[0] & 0xFFF) | ((two[1] & 0xF00) << 4) | ((two[1] & 0xFF) << 16), 3)),
            310 => Groups(3).Select(three =>
                Low(((three[0] & 1023) << 1) | ((three[2] & 31) << 11) | ((three[1] & 1023) << 17) | (three[2] >> 5 << 27), 4)),
            311 => Groups(3).Select(three => Low((three[0] & 1023) | ((three[1] & 1023) << 10) | ((three[2] & 1023) << 20), 4)),
            _ => samples.Select(value => Low(value, format / 8)),
        };
        return [.. groups.SelectMany(bytes => bytes)];
    }
}
