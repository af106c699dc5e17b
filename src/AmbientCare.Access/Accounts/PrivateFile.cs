namespace AmbientCare.Access.Accounts;

public static class PrivateFile
{
    /// <summary>Replaces a file all at once with one that only its owner can read.</summary>
    public static void Write(string path, ReadOnlySpan<byte> contents)
    {
        var (draft, options) = ($"{path}.new", new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write });
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.Delete(draft);
        using (var file = new FileStream(draft, options))
        {
            file.Write(contents);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, path, overwrite: true);
    }
}
