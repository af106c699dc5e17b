namespace AmbientCare.Storage;

/// <summary>Files and folders that only their owner may read.</summary>
public static class PrivateFiles
{
    private const UnixFileMode ReadAndWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public static void CreateFolder(string path) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, ReadAndWrite | UnixFileMode.UserExecute);

    /// <summary>The file gets its name only once all of it is on the disk.</summary>
    public static void Write(string path, bool overwrite, Action<FileStream> write)
    {
        var draft = $"{path}.{Environment.ProcessId}.partial";
        File.Delete(draft);
        try
        {
            using (var file = new FileStream(draft, Options(FileMode.CreateNew, bufferSize: 4096)))
            {
                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    internal static FileStreamOptions Options(FileMode mode, int bufferSize)
    {
        var options = new FileStreamOptions { Mode = mode, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = bufferSize };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = ReadAndWrite;
        return options;
    }
}
