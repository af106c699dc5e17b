using AmbientCare.Recordings.Edf;
using AmbientCare.Recordings.Tables;
using AmbientCare.Recordings.Wfdb;

namespace AmbientCare.Recordings;

/// <summary>Tells a file's format from its content.</summary>
internal static class Formats
{
    public static Contents Read(string path, RecordingOptions options)
    {
        if (WfdbRecord.HeaderFor(path) is { } header)
            return WfdbRecord.Read(header);
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: there is no such file.");
        return EdfHeader.Begins(FileBytes.Head(path, 256)) ? EdfFile.Read(path) : IntervalList.Read(path, options);
    }
}
