using AmbientCare.Storage;

namespace AmbientCare.Cli.Records;

internal static class NewFile
{
    /// <summary>Writes a file of health records, which gets its name only when it is whole.</summary>
    public static T Write<T>(string path, bool replace, Func<Stream, T> write)
    {
        if (path.Length == 0 || Directory.Exists(path))
            throw new InvalidDataException($"'{path}' is not a file's name. Give one, such as {Path.Combine(path, "records")}.");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InvalidDataException($"{path} cannot be written, as its folder does not exist.");
        if (File.Exists(path) && !replace)
            throw new InvalidDataException($"{path} is already there. Choose another name, or add --replace.");
        T result = default!;
        PrivateFiles.Write(path, replace, output => result = write(output));
        return result;
    }
}
