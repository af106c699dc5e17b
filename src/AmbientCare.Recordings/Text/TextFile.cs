using System.Text;
using System.Text.Unicode;

namespace AmbientCare.Recordings.Text;

/// <param name="Number">From 1, as an editor shows it.</param>
public readonly record struct TextLine(int Number, string Text);

/// <summary>The one place where text files are decoded: UTF-8, UTF-16 or UTF-32, marked or not, and otherwise Windows-1252.</summary>
public static class TextFile
{
    private const int HeadBytes = 1 << 16;
    private const char EndOfFileMark = '\x1A';

    /// <summary>Streams the lines that hold anything, whichever of CR, LF and CRLF ends them.</summary>
    public static IEnumerable<TextLine> Lines(string path)
    {
        using var reader = new StreamReader(FileBytes.Open(path), EncodingOf(FileBytes.Head(path, HeadBytes)), true, 1 << 14);
        var line = new StringBuilder();
        for (var number = 1; ReadLine(reader, line); number++)
        {
            if (line.Length > Limits.LineLength)
            {
                throw new InvalidDataException(
                    $"{path}, line {number}: it has over {Limits.LineLength} characters. Put one row on each line.");
            }
            if (line.ToString() is var text && !string.IsNullOrWhiteSpace(text))
                yield return new TextLine(number, text);
        }
    }

    /// <summary>False where the start of the file has control characters that no text has.</summary>
    public static bool IsText(string path)
    {
        var head = FileBytes.Head(path, HeadBytes);
        var text = EncodingOf(head).GetString(head).TrimEnd('\0');
        return !text.Any(letter => letter < ' ' && !char.IsWhiteSpace(letter) && letter != EndOfFileMark);
    }

    private static bool ReadLine(StreamReader reader, StringBuilder line)
    {
        line.Clear();
        int letter;
        while ((letter = reader.Read()) is not (-1 or '\n' or '\r') && line.Length <= Limits.LineLength)
        {
            // Joined files have byte-order marks inside; loggers that lose power leave zeros.
            if (letter is not ('\uFEFF' or '\u200B' or '\0' or EndOfFileMark))
                line.Append((char)letter);
        }

        if (letter == '\r' && reader.Peek() == '\n')
            reader.Read();
        return letter != -1 || line.Length > 0;
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(head.Length < HeadBytes ? head : head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)]) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
