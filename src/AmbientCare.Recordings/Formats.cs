using AmbientCare.Recordings.Edf;
using AmbientCare.Recordings.Tables;
using AmbientCare.Recordings.Wfdb;

namespace AmbientCare.Recordings;

/// <summary>Tells a file's format from its content.</summary>
internal static class Formats
{
    public static Contents Read(string path, RecordingOptions options)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InvalidDataException("The recording's file name is empty. Name a file.");
        if (File.Exists(path) && EdfHeader.Begins(FileBytes.Head(path, 256)))
            return EdfFile.Read(path);
        if (WfdbRecord.HeaderFor(path) is { } header)
            return WfdbRecord.Read(header);
        return Directory.Exists(path)
            ? throw new InvalidDataException($"{path}: this is a folder. Name the files in it.")
            : TableFile.Read(path, options);
    }
}
