using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace AmbientCare.Recordings.Wfdb;

/// <param name="Symbol">PhysioNet's letter for the kind of beat: N is normal, V ventricular, A atrial, and so on.</param>
public readonly record struct AnnotatedBeat(double Seconds, char Symbol);

/// <summary>The beats in an MIT-format annotation file (WFDB's annot(5)), such as <c>100.atr</c>.</summary>
public static class BeatAnnotations
{
    /// <summary>Each annotation code's symbol; a space for codes that mark no beat.</summary>
    private const string BeatSymbols = " NLRaVFJASEj/Q           B    ?   en  f  r";
    private const string ResolutionNote = "## time resolution:";
    private const int Skip = 59;
    private const int Note = 63;

    /// <summary>Times come from the rate in the record's header, which must lie beside the file unless that states its own.</summary>
    public static IEnumerable<AnnotatedBeat> Read(string path)
    {
        var header = Path.ChangeExtension(path, ".hea");
        var rateHz = File.Exists(header) ? WfdbHeader.Read(header).FrameRateHz : (double?)null;
        using var file = new BufferedStream(FileBytes.Open(path));
        var bytes = new byte[1024];
        long tick = 0;
        while (Word(path, file, bytes) is var word and not 0)
        {
            var (code, value) = (word >> 10, word & 0x3FF);
            if (code == Skip)
                tick += (Word(path, file, bytes) << 16) | Word(path, file, bytes);
            else if (code == Note)
                rateHz = Resolution(Take(path, file, bytes, value + (value % 2))) ?? rateHz;
            else if (code < Skip)
                tick += value;

            if (code < BeatSymbols.Length && BeatSymbols[code] != ' ')
            {
                var seconds = tick / rateHz
                    ?? throw new InvalidDataException($"{path}: its times need the rate in {header}. Put that beside it.");
                yield return seconds is >= 0 and <= Limits.Seconds
                    ? new AnnotatedBeat(seconds, BeatSymbols[code])
                    : throw new InvalidDataException(
                        $"{path}, byte {file.Position}: a beat is at {seconds} s. The file is damaged; copy it again.");
            }
        }
    }

    private static double? Resolution(ReadOnlySpan<byte> note) =>
        Encoding.ASCII.GetString(note).TrimEnd('\0') is var text && text.StartsWith(ResolutionNote, StringComparison.Ordinal)
        && double.TryParse(text.AsSpan(ResolutionNote.Length), CultureInfo.InvariantCulture, out var rateHz) && Limits.AllowsRate(rateHz)
            ? rateHz
            : null;

    private static int Word(string path, Stream file, byte[] bytes) => BinaryPrimitives.ReadUInt16LittleEndian(Take(path, file, bytes, 2));

    private static Span<byte> Take(string path, Stream file, byte[] bytes, int count) =>
        file.ReadAtLeast(bytes.AsSpan(0, count), count, throwOnEndOfStream: false) == count
            ? bytes.AsSpan(0, count)
            : throw new InvalidDataException($"{path}: the file is truncated: it ends without the annotations' end mark. Copy it again.");
}
