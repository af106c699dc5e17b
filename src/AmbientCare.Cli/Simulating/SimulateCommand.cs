using System.CommandLine;
using System.Diagnostics;
using AmbientCare.Care.Yaml;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Simulating;

internal static class SimulateCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("SCENARIO") { Arity = ArgumentArity.OneOrMore, Description = "Scenario files." };
        var trace = new Option<string>("--trace") { HelpName = "FILE", Description = "Write each message that the platform publishes as a line of JSON." };
        var junit = new Option<string>("--junit") { HelpName = "FILE", Description = "Write the results as JUnit XML." };
        var seed = new Option<int?>("--seed") { HelpName = "N", Description = "Use this seed in place of each file's own." };
        var command = new Command("simulate", "Run scenarios on virtual time, and check what they expect.") { files, trace, junit, seed };
        command.SetAction(parsed =>
        {
            var scenarios = LoadAll(parsed.GetRequiredValue(files)).ConvertAll(one => one with { Seed = parsed.GetValue(seed) ?? one.Seed });
            using var traceFile = Create(parsed.GetValue(trace));
            using var junitFile = Create(parsed.GetValue(junit));
            var runs = scenarios.ConvertAll(scenario => Run(scenario, traceFile is null ? [] : [new TraceWriter(traceFile)]));
            if (junitFile is not null)
                JUnitReport.Write(junitFile, runs);

            var failed = runs.Count(run => !run.Result.Passed);
            if (runs.Count > 1)
                Console.WriteLine($"{runs.Count - failed} of {runs.Count} scenarios passed.");
            return failed == 0 ? ExitCode.Done : ExitCode.ExpectationFailed;
        });
        return command;
    }

    /// <summary>Every file's mistakes are told before any scenario is run.</summary>
    private static List<Scenario> LoadAll(string[] paths)
    {
        List<Scenario> scenarios = [];
        List<string> mistakes = [];
        foreach (var path in paths)
        {
            try
            {
                scenarios.Add(ScenarioFile.Load(path));
            }
            catch (InvalidDataException problem)
            {
                mistakes.Add(problem.Message);
            }
        }

        return mistakes.Count == 0 ? scenarios : throw new InvalidDataException(string.Join('\n', mistakes.Distinct()));
    }

    private static FileStream? Create(string? path) => path switch
    {
        null => null,
        "" => throw new InvalidDataException("An output file's name is empty. Give it one."),
        _ when Path.GetExtension(path) is ".yaml" or ".yml" => throw new InvalidDataException($"{path}: this would be overwritten. Name another output file."),
        _ => File.Create(path),
    };

    private static (RunResult Result, TimeSpan Took) Run(Scenario scenario, RunObserver[] observers)
    {
        var watch = Stopwatch.StartNew();
        var result = ScenarioRun.Run(scenario, [new ProgressLines(scenario), .. observers]);
        Console.WriteLine($"{(result.Passed ? "passed" : "FAILED")}  {scenario.Name}  "
            + $"({scenario.Expectations.Count} expected, seed {scenario.Seed}, {Durations.Format(scenario.Duration)} in {watch.Elapsed.TotalSeconds:0.0} s)");
        if (!result.Passed)
            Console.WriteLine(result.Failures);
        return (result, watch.Elapsed);
    }
}
