using System.Text.RegularExpressions;

namespace AmbientCare.Recordings.Text;

/// <summary>Files that users bring and we do not read, each with the way to one that we do.</summary>
internal static partial class ForeignFormats
{
    public static void Refuse(string path)
    {
        var problem = FileBytes.Head(path, 16) switch
        {
            [] => "the file is empty. Copy or export it again",
            [(byte)'P', (byte)'K', 3, 4, ..] => "this is a zip archive or a workbook. Unpack it, or save the sheet as CSV",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is an Excel workbook. Save the sheet as CSV",
            [0x1F, 0x8B, ..] => "this is compressed with gzip. Unpack it first",
            [_, _, _, _, _, _, _, _, (byte)'.', (byte)'F', (byte)'I', (byte)'T', ..] =>
                "this is a FIT activity. Export its intervals as text",
            var head when head.StartsWith("MATLAB"u8) => "this is a MATLAB workspace. Write the signal as CSV, EDF or a WFDB record",
            var head when head.StartsWith("version https://"u8) => "this is a Git LFS pointer. Fetch the file itself with git lfs pull",
            _ when !TextFile.IsText(path) => "this is neither text, EDF nor BDF. If it is a WFDB signal file, put its .hea file beside it",
            _ when TextFile.Lines(path).FirstOrDefault().Text is { } first && Json().IsMatch(first) =>
                "this is JSON. Write the values one to a line, or as CSV",
            _ => null,
        };
        if (problem is not null)
            throw new InvalidDataException($"{path}: {problem}.");
    }

    [GeneratedRegex(@"^\s*(\{\s*(""|$)|\[\s*([{\[]|$|-?[0-9.]+\s*,))")]
    private static partial Regex Json();
}
