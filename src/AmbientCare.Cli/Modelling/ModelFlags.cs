using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Cli.Analysing;

namespace AmbientCare.Cli.Modelling;

/// <summary>What <c>train</c>, <c>evaluate</c> and <c>score</c> share.</summary>
internal sealed class ModelFlags
{
    public const string ManifestHelp = "A CSV of subject,file,start,end,label,rating, with times in seconds and files relative to it.";

    /// <summary>Nulls are written, since a null score is how a row says that it abstains.</summary>
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private readonly RecordingFlags recording;

    private readonly Option<string> method = new("--method")
    {
        HelpName = "METHOD",
        Description = "fused (the default), hrv-fuzzy or ppg-chaos.",
    };

    private readonly Option<bool> published = new("--published")
    {
        Description = "Use hrv-fuzzy or ppg-chaos as its paper gives it, without the person's baseline.",
    };

    public ModelFlags(Command command)
    {
        command.Options.Add(method);
        command.Options.Add(published);
        recording = new RecordingFlags(command);
    }

    public static string Name<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static void PrintJson<T>(T value) => Console.WriteLine(JsonSerializer.Serialize(value, Json));

    /// <summary>Null if none was named.</summary>
    public StressMethod? Method(ParseResult parsed)
    {
        var methods = Enum.GetValues<StressMethod>().ToDictionary(Name, StringComparer.OrdinalIgnoreCase);
        return parsed.GetValue(method) switch
        {
            null => null,
            var name when methods.TryGetValue(name, out var known) => known,
            var name => throw new InvalidDataException($"--method is '{name}', but must be one of {string.Join(", ", methods.Keys)}."),
        };
    }

    public bool Published(ParseResult parsed) => parsed.GetValue(published);

    /// <summary>Every manifest is checked before any is measured, so that a mistake in the last is not found late.</summary>
    public IReadOnlyList<StressCase> Measure(ParseResult parsed, params IEnumerable<string> paths)
    {
        List<StressCase> cases = [];
        foreach (var manifest in paths.DistinctBy(path => path.Length == 0 ? path : Path.GetFullPath(path)).Select(path => Manifest.Read(path, recording.Read(parsed))).ToList())
        {
            Console.Error.WriteLine($"Measuring {manifest.Rows.Count} rows of {manifest.Path}");
            cases.AddRange(StressCase.AllIn(manifest));
        }

        return cases;
    }
}
