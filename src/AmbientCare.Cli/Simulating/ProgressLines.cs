using System.Diagnostics;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Simulating;

/// <summary>Says on standard error, every few seconds, how far a long run has got.</summary>
internal sealed class ProgressLines(Scenario scenario) : RunObserver
{
    private static readonly TimeSpan Every = TimeSpan.FromSeconds(3);

    private readonly Stopwatch quiet = Stopwatch.StartNew();

    public override void Reached(TimeSpan at)
    {
        if (quiet.Elapsed < Every)
            return;
        quiet.Restart();
        var percent = Math.Floor(100 * (at / scenario.Duration));
        Console.Error.WriteLine($"{scenario.Name}: {Moments.Format(at)} of {Moments.Format(scenario.Duration)} ({percent} %)");
    }
}
