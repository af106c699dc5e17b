using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace AmbientCare.Recordings.Edf;

/// <param name="Offset">Of its first sample, in bytes from the start of a data record.</param>
internal sealed record EdfChannel(string Label, string Unit, int SamplesPerRecord, int Offset, double Gain, double Bias)
{
    public bool HoldsAnnotations => Label is "EDF Annotations" or "BDF Annotations";
}

/// <summary>The header of an EDF, EDF+ or BDF file (Kemp et al. 1992; Kemp and Olivan 2003), checked against the file's length.</summary>
internal sealed class EdfHeader
{
    /// <summary>The fixed part is this long, and each channel adds as much again.</summary>
    private const int PartBytes = 256;

    private readonly string path;
    private readonly byte[] bytes;
    private readonly int channelCount;

    public EdfHeader(string path)
    {
        this.path = path;
        bytes = FileBytes.Head(path, PartBytes * (Limits.Channels + 1));
        if (bytes.Length < PartBytes)
            throw Truncated($"it ends after {bytes.Length} bytes, inside its header");
        channelCount = (int)Whole(252, 4, "number of signals", 1, Limits.Channels);
        if (bytes.Length < DataOffset)
            throw Truncated($"the header of its {channelCount} signals needs {DataOffset} bytes, but it has {bytes.Length}");
        Whole(184, 8, $"header length for {channelCount} signals", DataOffset, DataOffset);

        Channels = ReadChannels();
        if (Channels.All(channel => channel.HoldsAnnotations))
            throw new InvalidDataException($"{path}: it holds annotations but no signals. Open the recording that they belong to.");
        RecordBytes = Channels.Sum(channel => channel.SamplesPerRecord * SampleBytes);
        RecordCount = CountRecords(FileBytes.Length(path) - DataOffset);
        RecordSeconds = Number(244, 8, "duration of a data record");
        if (RecordSeconds * RecordCount > Limits.Seconds
            || !Channels.All(channel => Limits.AllowsRate(channel.SamplesPerRecord / RecordSeconds)))
        {
            throw Damaged(244, $"data records of {RecordSeconds} s give an impossible rate or length");
        }
    }

    public IReadOnlyList<EdfChannel> Channels { get; }

    public long RecordCount { get; }

    public int RecordBytes { get; }

    public double RecordSeconds { get; }

    public int DataOffset => PartBytes * (channelCount + 1);

    public int SampleBytes => bytes[0] == 0xFF ? 3 : 2;

    public string Format => (SampleBytes == 3 ? "BDF" : "EDF") + (Text(192, 5) is [_, 'D', 'F', '+', _] ? "+" : "");

    public bool IsDiscontinuous => Text(192, 5) is "EDF+D" or "BDF+D";

    /// <summary>Null where the date was taken out to hide who was recorded. Two-digit years run from 1985.</summary>
    public DateTimeOffset? Start
    {
        get
        {
            var digits = string.Concat(Text(168, 16).Where(char.IsAsciiDigit));
            if (digits.Length != 12 || Text(88, 80).StartsWith("Startdate X", StringComparison.Ordinal))
                return null;
            var dated = digits.Insert(4, string.CompareOrdinal(digits[4..6], "85") >= 0 ? "19" : "20");
            return DateTimeOffset.TryParseExact(dated, "ddMMyyyyHHmmss", null, DateTimeStyles.AssumeUniversal, out var start)
                ? start
                : null;
        }
    }

    /// <summary>A line break tells a column of padded numbers that starts with 0 from an EDF header.</summary>
    public static bool Begins(ReadOnlySpan<byte> head) =>
        head is [0xFF, .. var rest] ? rest.StartsWith("BIOSEMI"u8) : head.StartsWith("0       "u8) && !head.Contains((byte)'\n');

    private List<EdfChannel> ReadChannels()
    {
        var channels = new List<EdfChannel>();
        for (int i = 0, offset = 0; i < channelCount; i++)
        {
            // Each field is given for every channel before the next field starts.
            int At(int fieldsBefore, int width) => PartBytes + (fieldsBefore * channelCount) + (i * width);
            var label = Text(At(0, 16), 16) is [_, ..] given ? given : $"signal {i + 1}";
            var samples =
                (int)Whole(At(216, 8), 8, $"number of samples in a record of '{label}'", 1, (Limits.RecordBytes - offset) / SampleBytes);
            var channel = new EdfChannel(label, Text(At(96, 8), 8), samples, offset, 1, 0);
            channels.Add(channel.HoldsAnnotations ? channel : Calibrated(channel, At(104, 8)));
            offset += samples * SampleBytes;
        }

        return channels;
    }

    private EdfChannel Calibrated(EdfChannel channel, int at)
    {
        double Field(int place, string name) => Number(at + (place * 8 * channelCount), 8, $"{name} of '{channel.Label}'");
        var (low, high) = (Field(0, "physical minimum"), Field(1, "physical maximum"));
        var (digitalLow, digitalHigh) = (Field(2, "digital minimum"), Field(3, "digital maximum"));
        if (digitalHigh == digitalLow)
            throw Damaged(at + (16 * channelCount), $"the digital minimum and maximum of '{channel.Label}' are both {digitalLow}");
        var gain = (high - low) / (digitalHigh - digitalLow);
        return channel with { Gain = gain, Bias = low - (gain * digitalLow) };
    }

    /// <summary>A recorder that was cut off leaves the count at −1; the whole records that it wrote are still good.</summary>
    private long CountRecords(long dataBytes)
    {
        var (stated, present) = (Whole(236, 8, "number of data records", -1, 99_999_999), dataBytes / RecordBytes);
        if (stated > present)
            throw Truncated($"its header promises {stated} data records of {RecordBytes} bytes, but it holds {present}");
        if (stated >= 0 && stated < present)
            throw Damaged(236, $"the header promises {stated} data records of {RecordBytes} bytes, but the file holds {present}");
        return present > 0 ? present : throw Truncated("it has a header but no data");
    }

    private string Text(int at, int width)
    {
        var field = bytes.AsSpan(at, width);
        var text = (Utf8.IsValid(field) ? Encoding.UTF8 : Encoding.Latin1).GetString(field);
        return string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
    }

    private double Number(int at, int width, string name) =>
        double.TryParse(Text(at, width).Replace(',', '.'), CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw Damaged(at, $"the {name} is '{Text(at, width)}', which is not a number");

    private long Whole(int at, int width, string name, long least, long most)
    {
        var value = Number(at, width, name);
        var allowed = least == most ? $"{least}" : $"a whole number from {least} to {most}";
        return double.IsInteger(value) && value >= least && value <= most
            ? (long)value
            : throw Damaged(at, $"the {name} is {value}, but must be {allowed}");
    }

    private InvalidDataException Damaged(int at, string cause) =>
        new($"{path}, byte {at}: {cause}. The header is damaged; export the recording again.");

    private InvalidDataException Truncated(string cause) => new($"{path}: the file is truncated: {cause}. Copy or export it again.");
}
