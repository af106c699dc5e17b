using System.CommandLine;
using System.Diagnostics;
using AmbientCare.Care.Yaml;
using AmbientCare.Cli.Analysing;
using AmbientCare.Reports.Scenarios;
using AmbientCare.Simulation.Invariants;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Simulating;

internal static class SimulateCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("SCENARIO") { Arity = ArgumentArity.ZeroOrMore, Description = "Scenario files." };
        var trace = FileFlag("--trace", "Write each message that the platform publishes as a line of JSON.");
        var junit = FileFlag("--junit", "Write the results as JUnit XML.");
        var report = FileFlag("--report", "Write a page of timelines, journeys, response times and alert load.");
        var seed =
            new Option<int?>("--seed") { HelpName = "N", Description = "Use this seed in place of each file's own, or explore from it." };
        var explore = new Option<int?>("--explore")
        {
            HelpName = "N",
            Description =
                "Try N seeds of random incidents and faults against the invariants, on a scenario's home or on small generated ones.",
        };
        var command = new Command(
            "simulate", "Run scenarios on virtual time, and check what they expect.") { files, trace, junit, report, seed, explore };
        command.SetAction(parsed =>
        {
            var (paths, seeds) = (parsed.GetValue(files) ?? [], parsed.GetValue(explore));
            if (seeds is null && paths.Length == 0)
                throw new InvalidDataException("Name a scenario file, or give --explore N. See 'ambientcare simulate --help'.");
            if (seeds is not null && new[] { trace, report }.FirstOrDefault(flag => parsed.GetValue(flag) is not null) is { } misplaced)
            {
                throw new InvalidDataException(
                    $"{misplaced.Name} does not go with --explore. Use it on a scenario file that exploring writes.");
            }

            CheckOutputs(parsed, [trace, junit, report], paths);

            var scenarios = LoadAll(paths, parsed.GetValue(seed));
            var runs = seeds is { } count
                ? Exploration.Run(scenarios, parsed.GetValue(seed) ?? 1, count)
                : RunAll(scenarios, parsed.GetValue(trace), parsed.GetValue(report));
            if (parsed.GetValue(junit) is { } junitPath)
            {
                using var junitFile = File.Create(junitPath);
                JUnitReport.Write(junitFile, runs);
            }

            return runs.TrueForAll(run => run.Result.Passed) ? ExitCode.Done : ExitCode.ExpectationFailed;
        });
        return command;
    }

    private static Option<string> FileFlag(string name, string description) => new(name) { HelpName = "FILE", Description = description };

    private static void CheckOutputs(ParseResult parsed, Option<string>[] flags, string[] inputs)
    {
        List<string> taken = [.. inputs];
        foreach (var flag in flags)
        {
            if (parsed.GetValue(flag) is not { } path)
                continue;
            if (Path.GetExtension(path) is ".yaml" or ".yml")
                throw new InvalidDataException($"{path}: this would be overwritten. Name another output file.");
            OutputFile.Check(flag.Name, path, taken);
            taken.Add(path);
        }
    }

    /// <summary>Every file's mistakes are told before any scenario is run.</summary>
    private static List<Scenario> LoadAll(string[] paths, int? seed)
    {
        List<Scenario> scenarios = [];
        List<string> mistakes = [];
        foreach (var path in paths)
        {
            try
            {
                scenarios.Add(ScenarioFile.Load(path, seed: seed));
            }
            catch (InvalidDataException problem)
            {
                mistakes.Add(problem.Message);
            }
        }

        return mistakes.Count == 0 ? scenarios : throw new InvalidDataException(string.Join('\n', mistakes.Distinct()));
    }

    private static List<(RunResult Result, TimeSpan Took)> RunAll(List<Scenario> scenarios, string? tracePath, string? reportPath)
    {
        using var traceFile = tracePath is null ? null : File.Create(tracePath);
        var report = reportPath is null ? null : new SimulationReport();
        var runs = scenarios.ConvertAll(scenario =>
        {
            var chronicle = report is null ? null : new Chronicle(scenario);
            var run = Run(scenario, traceFile is null ? null : new TraceWriter(traceFile), chronicle);
            report?.Add(run.Result, chronicle!);
            return run;
        });
        if (runs.Count > 1)
            Console.WriteLine($"{runs.Count(run => run.Result.Passed)} of {runs.Count} scenarios passed.");
        if (report is not null)
            File.WriteAllText(reportPath!, report.ToHtml());
        return runs;
    }

    private static (RunResult Result, TimeSpan Took) Run(Scenario scenario, params RunObserver?[] observers)
    {
        var watch = Stopwatch.StartNew();
        var result =
            ScenarioRun.Run(scenario, [new ProgressLines(scenario), new InvariantWatch(scenario), .. observers.OfType<RunObserver>()]);
        Console.WriteLine($"{(result.Passed ? "passed" : "FAILED")}  {scenario.Name}  "
            + $"({scenario.Expectations.Count} expected, seed {scenario.Seed}, "
            + $"{Durations.Format(scenario.Duration)} in {watch.Elapsed.TotalSeconds:0.0} s)");
        if (!result.Passed)
            Console.WriteLine(result.Failures);
        return (result, watch.Elapsed);
    }
}
