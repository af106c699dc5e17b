using System.CommandLine;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Recordings;

namespace AmbientCare.Cli.Modelling;

/// <summary>What a family of methods was asked to work on.</summary>
/// <param name="Method">One of the family's names; null if <c>--method</c> was left out.</param>
internal sealed record ModelRequest(ParseResult Parsed, string? Method, IReadOnlyList<string> ManifestPaths, RecordingOptions Options)
{
    /// <summary>Every manifest is checked before any is measured, so that a mistake in the last is not found late.</summary>
    public IReadOnlyList<TCase> Measure<TCase>(Func<Manifest, IEnumerable<TCase>> casesIn)
    {
        List<TCase> cases = [];
        var manifests = ManifestPaths.Select(path => Manifest.Read(path, Options)).ToList();
        foreach (var manifest in manifests.DistinctBy(manifest => Path.GetFullPath(manifest.Path)))
        {
            Console.Error.WriteLine($"Measuring {manifest.Rows.Count} rows of {manifest.Path}");
            cases.AddRange(casesIn(manifest));
        }

        return cases;
    }
}
