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
        if (WfdbRecord.HeaderFor(path) is { } header)
            return WfdbRecord.Read(header);
        if (Directory.Exists(path))
            throw new InvalidDataException($"{path}: this is a folder. Name the files in it.");
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: there is no such file.");
        return EdfHeader.Begins(FileBytes.Head(path, 256)) ? EdfFile.Read(path) : TableFile.Read(path, options);
    }
}
