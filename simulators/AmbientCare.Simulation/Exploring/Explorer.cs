using System.Collections.Concurrent;
using AmbientCare.Actors.Homes;
using AmbientCare.Simulation.Invariants;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Exploring;

/// <summary>
/// Tries random incidents and faults against the invariants, on one <paramref name="home"/> or on a small one for each seed.
/// </summary>
public sealed class Explorer(HomeSource? home = null)
{
    /// <summary>Lets a test break the platform on purpose.</summary>
    internal Func<HomePorts, HomePorts> Adapt { get; init; } = ports => ports;

    /// <summary>The results in the order of their seeds, worked out on every core.</summary>
    public IEnumerable<RunResult> Run(int firstSeed, int count) =>
        Partitioner.Create(Enumerable.Range(firstSeed, count), EnumerablePartitionerOptions.NoBuffering)
            .AsParallel().AsOrdered().WithMergeOptions(ParallelMergeOptions.NotBuffered).Select(seed => Run(Trial.Of(seed, home)));

    /// <summary>
    /// Leaves out ever smaller runs of a failed seed's episodes for as long as its first broken invariant still breaks (delta debugging;
    /// Zeller and Hildebrandt, 2002, with one pass for each size).
    /// </summary>
    public RunResult Shrink(RunResult failed)
    {
        var broken = failed.Verdicts.First(verdict => verdict.Failure is not null).Name;
        var trial = Trial.Of(failed.Scenario.Seed, home);
        for (var size = trial.Episodes.Count / 3; size > 0; size /= 2)
        {
            for (var end = trial.Episodes.Count; end > 0; end -= size)
            {
                var smaller = trial with { Episodes = [.. trial.Episodes.Take(end - size), .. trial.Episodes.Skip(end)] };
                if (Run(smaller) is var result && result.Verdicts.Any(verdict => verdict.Name == broken && verdict.Failure is not null))
                    (trial, failed) = (smaller, result);
            }
        }

        return failed;
    }

    private RunResult Run(Trial trial)
    {
        var scenario = trial.Scenario;
        return ScenarioRun.Run(scenario, Adapt, new InvariantWatch(scenario));
    }
}
