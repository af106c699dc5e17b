using System.Diagnostics;
using AmbientCare.Simulation.Exploring;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Simulating;

/// <summary>
/// <c>simulate --explore</c>: tells of each seed that breaks an invariant, and leaves a scenario file that does so again.
/// </summary>
internal static class Exploration
{
    private const int MostSeeds = 1_000_000;
    private const int MostShrunk = 10;
    private static readonly TimeSpan ProgressEvery = TimeSpan.FromSeconds(5);

    /// <summary>The runs that failed, or if none did one that stands for them all.</summary>
    public static List<(RunResult Result, TimeSpan Took)> Run(List<Scenario> scenarios, int firstSeed, int count)
    {
        if (count is < 1 or > MostSeeds || firstSeed > int.MaxValue - count)
        {
            throw new InvalidDataException(
                $"--explore takes from 1 to {MostSeeds:N0} seeds, and the last must be below {int.MaxValue:N0}.");
        }

        if (scenarios.Count > 1)
            throw new InvalidDataException("--explore works on one home. Name one scenario file, or none.");

        var explorer = new Explorer(scenarios.FirstOrDefault()?.Source);
        var (watch, quiet) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        List<(RunResult, TimeSpan)> failed = [];
        HashSet<string> shrunk = [];
        RunResult? last = null;
        foreach (var (done, result) in explorer.Run(firstSeed, count).Index())
        {
            // Shrinking costs dozens of runs, so after the first few only a new kind of breach is worth it.
            if ((last = result).Verdicts.FirstOrDefault(verdict => verdict.Failure is not null) is { } broken)
                failed.Add((Tell(shrunk.Add(broken.Name) || failed.Count < MostShrunk ? explorer.Shrink(result) : result), TimeSpan.Zero));
            if (quiet.Elapsed < ProgressEvery)
                continue;
            quiet.Restart();
            Console.Error.WriteLine($"explored {done + 1} of {count} seeds");
        }

        var seeds = $"seeds {firstSeed} to {firstSeed + count - 1}";
        Console.WriteLine($"{failed.Count} of {count} seeds broke an invariant ({seeds}, in {watch.Elapsed.TotalSeconds:0.0} s).");
        return failed.Count > 0 ? failed : [(last! with { Scenario = last.Scenario with { Name = seeds } }, watch.Elapsed)];
    }

    private static RunResult Tell(RunResult failed)
    {
        var path = $"explore-seed-{failed.Scenario.Seed}.yaml";
        Console.WriteLine($"FAILED  seed {failed.Scenario.Seed}  ({failed.Scenario.Steps.Count} steps in {path})\n{failed.Failures}");
        File.WriteAllText(path, failed.Scenario.ToYaml());
        return failed;
    }
}
