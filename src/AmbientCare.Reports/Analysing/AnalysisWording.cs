using AmbientCare.Analysis.Analysing;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Reports.Analysing;

/// <summary>The phrases that the terminal and the page have in common.</summary>
internal static class AnalysisWording
{
    public static string Summary(Recording recording) =>
        $"{recording.Format}, {Duration(recording.Seconds)}{(recording.Start is { } start ? $", from {start:yyyy-MM-dd HH:mm:ss}" : "")}";

    /// <summary>Labels, kind, rate and length, with the channels that differ only in label on one row.</summary>
    public static IEnumerable<string[]> Signals(Recording recording) =>
        from signal in recording.Signals
        group signal.Label by (signal.Kind, signal.RateHz, Length: Duration(signal.Seconds)) into alike
        let rate = alike.Key.RateHz is { } rateHz ? $"{rateHz:0.###} Hz" : "every beat"
        select new[] { string.Join(", ", alike), alike.Key.Kind?.Name() ?? "not used", rate, alike.Key.Length };

    /// <summary>What was not measured, gathered by reason.</summary>
    public static IEnumerable<(string What, string Why)> Skipped(RecordingAnalysis analysis) =>
        analysis.Skipped.GroupBy(each => each.Reason, each => each.Title).Select(group => (string.Join(", ", group), group.Key));

    public static string Duration(double seconds) => (long)Math.Round(seconds) switch
    {
        < 120 => $"{seconds:0.#} s",
        < 3600 and var whole => $"{whole / 60} min {whole % 60} s",
        var whole => $"{whole / 3600} h {whole / 60 % 60} min",
    };
}
