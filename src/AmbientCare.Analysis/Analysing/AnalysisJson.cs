using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Analysing;

/// <summary>The line that <c>analyze --json</c> prints. Users' scripts read it, so keys may be added but never renamed.</summary>
public static class AnalysisJson
{
    /// <summary>File names and labels stay readable; the line never goes into a page.</summary>
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Line(RecordingAnalysis analysis)
    {
        var recording = analysis.Recording;
        var line = new JsonObject { ["file"] = recording.Path, ["format"] = recording.Format };
        if (recording.Start is { } start)
            line["start"] = start;
        line["signals"] = new JsonArray([.. recording.Signals.Select(Describe)]);
        if (analysis.Rhythm is { } rhythm)
            line["rhythm"] = rhythm;
        foreach (var part in analysis.Parts.Where(part => part.Skipped is null))
            line[part.Name] = Describe(part);
        line["warnings"] = new JsonArray([.. analysis.Warnings.Select(warning => (JsonNode)warning)]);
        line["skipped"] = new JsonObject(analysis.Skipped.Select(each => Entry(each.Name, each.Reason)));
        return line.ToJsonString(Readable);
    }

    private static JsonObject Describe(RecordedSignal signal) => new()
    {
        ["label"] = signal.Label,
        ["kind"] = signal.Kind?.Name(),
        ["rate"] = signal.RateHz is { } rateHz ? Math.Round(rateHz, 6) : null,
        ["seconds"] = Math.Round(signal.Seconds, 3),
        ["unit"] = signal.Unit,
    };

    private static JsonObject Describe(Part part) => new(
    [
        .. part.Measured.Select(each => Entry(each.Name, each.Value)),
        .. part.Remarks.Select(each => Entry(each.Name, each.Text)),
        .. part.Curve.Count > 0 ? new[] { Entry("curve", new JsonArray([.. part.Curve.Select(Describe)])) } : [],
    ]);

    private static JsonArray Describe((double X, double Y) point) => [point.X, Math.Round(point.Y, 4)];

    private static KeyValuePair<string, JsonNode?> Entry(string name, JsonNode? value) => new(name, value);
}
