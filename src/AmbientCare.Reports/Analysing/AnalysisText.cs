using AmbientCare.Analysis.Analysing;

namespace AmbientCare.Reports.Analysing;

/// <summary>An analysis as plain text, which reads the same in a terminal, a pipe and a file.</summary>
public static class AnalysisText
{
    private const int TitleWidth = 38;
    private const int LineWidth = 100;

    public static string Of(RecordingAnalysis analysis) => string.Concat(Lines(analysis).Select(line => line + Environment.NewLine));

    private static IEnumerable<string> Lines(RecordingAnalysis analysis) =>
    [
        analysis.Recording.Path,
        $"  {AnalysisWording.Summary(analysis.Recording)}",
        .. AnalysisWording.Signals(analysis.Recording).SelectMany(row => Wrapped($"{row[1]}, {row[2]}, {row[3]}: {row[0]}")),
        .. Section("Take care", analysis.Warnings.SelectMany(Wrapped)),
        .. Section("Rhythm", analysis.Rhythm is { } rhythm ? [$"  {rhythm}"] : []),
        .. analysis.Parts.SelectMany(part => Section(part.Title, Lines(part))),
        .. Section("Not measured", AnalysisWording.Skipped(analysis).SelectMany(each => Wrapped($"{each.What}: {each.Why}"))),
    ];

    private static IEnumerable<string> Lines(Part part) =>
    [
        .. part.Measured.Select(each => $"  {each.Title,-TitleWidth} {each.Shown,8} {each.Unit}".TrimEnd()),
        .. part.Remarks.SelectMany(each => Wrapped($"{each.Title}: {each.Text}")),
    ];

    private static IEnumerable<string> Section(string title, IEnumerable<string> lines) =>
        lines.ToList() is [_, ..] body ? ["", title, .. body] : [];

    private static IEnumerable<string> Wrapped(string text)
    {
        var line = " ";
        foreach (var word in text.Split(' '))
        {
            if (line.Length + word.Length >= LineWidth && !string.IsNullOrWhiteSpace(line))
            {
                yield return line;
                line = "   ";
            }

            line += " " + word;
        }

        yield return line;
    }
}
