namespace AmbientCare.Recordings;

/// <summary>Reads a piece of a file and closes it again, so that hundreds of slow players hold no handles.</summary>
internal static class FileBytes
{
    public static byte[] Head(string path, int most)
    {
        var bytes = new byte[Math.Min(most, Length(path))];
        Read(path, 0, bytes);
        return bytes;
    }

    /// <summary>Unlike <see cref="FileInfo.Length"/>, this follows symbolic links.</summary>
    public static long Length(string path)
    {
        using var file = Open(path);
        return file.Length;
    }

    public static void Read(string path, long offset, Span<byte> bytes)
    {
        using var file = Open(path);
        file.Position = offset;
        if (file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
            throw new InvalidDataException($"{path}: the file became shorter while it was being read. Try again once it is complete.");
    }

    /// <summary>Shares writing, because a spreadsheet or a logger may still have the file open.</summary>
    public static FileStream Open(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (file.CanSeek)
            return file;
        file.Dispose();
        throw new InvalidDataException($"{path}: this is a pipe, which can be read only once. Save it to a file first.");
    }
}
