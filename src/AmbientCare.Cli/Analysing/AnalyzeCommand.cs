using System.CommandLine;
using AmbientCare.Analysis.Analysing;
using AmbientCare.Analysis.Baroreflex;
using AmbientCare.Recordings;
using AmbientCare.Reports.Analysing;

namespace AmbientCare.Cli.Analysing;

internal sealed class AnalyzeCommand : Command
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Intervals, a table of samples, EDF, BDF, WFDB, or an export from Polar, Empatica or an HRV app.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print one line of JSON for each file." };

    private readonly Option<string> report = new("--report")
    {
        HelpName = "FILE.html",
        Description = "Write a self-contained page of plots.",
    };

    private readonly Option<string> beats = new("--beats")
    {
        HelpName = "FILE",
        Description = "Write every beat found, before cleaning, as seconds from the start, one a line.",
    };

    private readonly Option<bool> noCleaning = new("--no-cleaning") { Description = "Take every interval as normal." };

    private readonly Option<int> lag = new("--lag")
    {
        HelpName = "BEATS",
        Description = "For the baroreflex, pair each pressure with the interval this many beats later.",
    };

    private readonly Option<string> lying = new("--lying")
    {
        HelpName = "FILE",
        Description = "The same person lying down. Each FILE's baroreflex curve is compared with this one's.",
    };

    private readonly RecordingFlags recordingFlags;

    public AnalyzeCommand()
        : base("analyze", "Give every measure that a recording's signals allow.")
    {
        Arguments.Add(files);
        foreach (var option in new Option[] { json, report, beats, noCleaning, lag, lying })
            Options.Add(option);
        recordingFlags = new RecordingFlags(this);
        SetAction(Run);
    }

    /// <summary>A file that cannot be read is reported, and the others are still analysed.</summary>
    private int Run(ParseResult parsed)
    {
        var (paths, options) = (parsed.GetRequiredValue(files), recordingFlags.Read(parsed));
        CheckBeforeStarting(paths, parsed.GetValue(report), parsed.GetValue(beats), parsed.GetValue(lying));
        var settings = new AnalysisOptions(Cleaning: !parsed.GetValue(noCleaning), parsed.GetValue(lag));
        var supine = parsed.GetValue(lying) is { } other ? BaroreflexAnalysis.OfLying(Recording.Open(other, options), settings) : null;
        var page = parsed.GetValue(report) is null ? null : new AnalysisReport();
        var done = 0;
        foreach (var path in paths)
        {
            try
            {
                var analysis = new RecordingAnalysis(Recording.Open(path, options), settings, supine);
                Console.WriteLine(parsed.GetValue(json) ? AnalysisJson.Line(analysis) : AnalysisText.Of(analysis));
                if (parsed.GetValue(beats) is { } beatsPath)
                    File.WriteAllLines(beatsPath, analysis.BeatLines());
                page?.Add(analysis);
                done++;
            }
            catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
            {
                Console.Error.WriteLine(problem.Message);
                page?.AddUnread(path, problem.Message);
            }
        }

        if (page is not null && done > 0)
            File.WriteAllText(parsed.GetRequiredValue(report), page.ToHtml());
        return done == paths.Length ? ExitCode.Done : ExitCode.BadInput;
    }

    private static void CheckBeforeStarting(string[] paths, string? reportPath, string? beatsPath, string? lyingPath)
    {
        if (paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)) is { } unknown)
            throw new InvalidDataException($"There is no option {unknown}. See 'ambientcare analyze --help'.");
        if (beatsPath is not null && paths.Length > 1)
            throw new InvalidDataException($"--beats writes the beats of one recording, but {paths.Length} are given. Run it for each.");

        // With `--report *.edf` the shell makes the first recording the report.
        if (reportPath is not null && File.Exists(reportPath)
            && Path.GetExtension(reportPath).ToLowerInvariant() is not (".html" or ".htm" or ""))
        {
            throw new InvalidDataException($"--report would overwrite {reportPath}. Give a name that ends in .html.");
        }
        OutputFile.Check("--report", reportPath, [.. paths, beatsPath ?? "", lyingPath ?? ""]);
        OutputFile.Check("--beats", beatsPath, [.. paths, lyingPath ?? ""]);
    }
}
