using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Backups;

/// <summary>Reads a backup's lines from its start, one line ahead of the caller.</summary>
internal sealed class ArchiveReader : IDisposable
{
    private static readonly JsonSerializerOptions Strict =
        new(Wire.Options) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly FileStream file;
    private readonly string path;
    private readonly GZipStream? unzipper;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long linesRead;
    private long bytesRead;

    public ArchiveReader(FileStream file, string path)
    {
        file.Position = 0;
        // Some browsers unzip what they download.
        var isUnzipped = file.ReadByte() == '{';
        file.Position = 0;
        (this.file, this.path) = (file, path);
        unzipper = isUnzipped ? null : new GZipStream(file, CompressionMode.Decompress, leaveOpen: true);
    }

    public ArchiveLine Next { get; private set; } = new();

    /// <exception cref="InvalidDataException">It is no backup, or a newer version made it.</exception>
    public ArchiveTitle Begin()
    {
        Advance();
        var title = Next.AmbientCareBackup ?? throw Flaw("it has no title");
        StoreFormat.Require(title.Format, path);
        Advance();
        return title;
    }

    /// <summary>The run of lines that comes next, for as long as each has this part.</summary>
    public IEnumerable<T> Take<T>(Func<ArchiveLine, T?> part) where T : class
    {
        while (part(Next) is { } found)
        {
            Advance();
            yield return found;
        }
    }

    public void End()
    {
        if (Next.Sha256 is null)
            throw Flaw("a line is out of place");
        if (Next.Sha256 != Convert.ToHexStringLower(hash.GetCurrentHash()))
            throw Flaw("its checksum does not match");
        if (start < end || Fill())
            throw Flaw("something follows its end");
        if (unzipper is null)
            return;
        // .NET overlooks a missing end of the gzip stream, whose last four bytes are its length unzipped.
        Span<byte> last = stackalloc byte[sizeof(uint)];
        RandomAccess.Read(file.SafeFileHandle, last, file.Length - last.Length);
        if (BinaryPrimitives.ReadUInt32LittleEndian(last) != (uint)bytesRead)
            throw Flaw("it is cut short");
    }

    public InvalidDataException Flaw(string cause) => new(linesRead <= 1 && Next.AmbientCareBackup is null
        ? $"{path} is not an AmbientCare backup. Give a file that 'ambientcare backup' wrote."
        : $"{path} is damaged at line {linesRead}: {cause}. Nothing was restored. Use another copy.");

    public void Dispose()
    {
        unzipper?.Dispose();
        hash.Dispose();
    }

    private void Advance()
    {
        linesRead++;
        int length;
        while ((length = buffer.AsSpan(start..end).IndexOf((byte)'\n') + 1) == 0)
        {
            if (!Fill())
                throw Flaw("it is cut short");
        }

        var line = buffer.AsSpan(start, length);
        start += length;
        try
        {
            Next = JsonSerializer.Deserialize<ArchiveLine>(line, Strict) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Flaw("the line cannot be read");
        }

        if (Next.Sha256 is null)
            hash.AppendData(line);
    }

    private bool Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == buffer.Length)
            Array.Resize(ref buffer, end < ArchiveLine.LongestBytes ? end * 2 : throw Flaw("a line is longer than 64 MB"));
        try
        {
            var read = unzipper?.Read(buffer.AsSpan(end)) ?? file.Read(buffer.AsSpan(end));
            (end, bytesRead) = (end + read, bytesRead + read);
            return read > 0;
        }
        catch (InvalidDataException)
        {
            throw Flaw("it cannot be unzipped");
        }
    }
}
