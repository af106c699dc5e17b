namespace AmbientCare.Cli.Analysing;

internal static class OutputFile
{
    /// <summary>Refuses, before the work is done, a path that cannot be written or that would overwrite an input.</summary>
    public static void Check(string flag, string? path, IEnumerable<string> inputs)
    {
        if (path is null)
            return;
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InvalidDataException($"{flag} cannot write '{path}'. Name a file in a folder that exists.");
        if (inputs.Any(input => input != "" && Path.GetFullPath(input) == Path.GetFullPath(path)))
            throw new InvalidDataException($"{flag} would overwrite {path}. Give another name.");
    }
}
