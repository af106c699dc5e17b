using System.CommandLine;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress.Scoring;
using AmbientCare.Cli.Analysing;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Modelling;

/// <summary>What <c>train</c>, <c>evaluate</c> and <c>score</c> share.</summary>
internal sealed class ModelFlags
{
    public const string ManifestHelp = "A CSV of subject,file,start,end,label,rating, with times in seconds and files relative to it.";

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

    /// <summary>Null if none was named.</summary>
    public StressMethod? Method(ParseResult parsed)
    {
        var methods = Enum.GetValues<StressMethod>().ToDictionary(Wire.NameOf, StringComparer.OrdinalIgnoreCase);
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
        var manifests = paths.Select(path => Manifest.Read(path, recording.Read(parsed))).ToList();
        foreach (var manifest in manifests.DistinctBy(manifest => Path.GetFullPath(manifest.Path)))
        {
            Console.Error.WriteLine($"Measuring {manifest.Rows.Count} rows of {manifest.Path}");
            cases.AddRange(StressCase.AllIn(manifest));
        }

        return cases;
    }
}
