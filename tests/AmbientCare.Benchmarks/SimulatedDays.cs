using System.Diagnostics;
using AmbientCare.Simulation.Invariants;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Testing;

namespace AmbientCare.Benchmarks;

/// <summary>Times whole scenarios, invariants included. Each has a fresh process, so that its peak memory is its own.</summary>
internal static class SimulatedDays
{
    public const string Command = "simulation";
    private const double MostSeconds = 60;
    private const double MostMegabytes = 500;
    private const double MostRatio = 12;

    public static int Run(string[] args)
    {
        if (args is [var file])
            return RunHere(file);

        using var folder = new ScratchFolder();
        Console.WriteLine($"{"scenario",-46}{"wall s",8}{"CPU s",8}{"peak MB",9}");
        Measured Measure(string name, string yaml) => InAnotherProcess(name, folder.Write("scenario.yaml", yaml));
        var day = Measure("50 residents, 24 h, RR and spot vitals", Day(50));
        var tenfold = Measure("500 residents, the same", Day(500));
        Measure("500 residents, each playing 30 s of ECG", Playing(500, folder.Write("ecg.csv", Ecg(seconds: 30, rateHz: 250))));

        var ratio = tenfold.Seconds / day.Seconds;
        Console.WriteLine(
            $"Ten times the residents took {ratio:0.0} times as long ({tenfold.CpuSeconds / day.CpuSeconds:0.0} in CPU time).");
        var met = day is { Seconds: <= MostSeconds, Megabytes: <= MostMegabytes } && ratio <= MostRatio;
        Console.WriteLine($"The budget of {MostSeconds} s, {MostMegabytes} MB and a ratio of {MostRatio} is {(met ? "met" : "NOT met")}.");
        return met ? 0 : 1;
    }

    private static string Day(int residents) => $"residents: {residents}\nduration: 24h\n";

    private static string Playing(int residents, string recording) =>
        $"residents: {residents}\nsignals: [ecg]\nincidents: 0\nduration: 35s\nsteps:\n"
        + string.Concat(Enumerable.Range(1, residents).Select(number =>
            $"  - {{ at: 0s, sensor: resident-{number}-chest, play: {Path.GetFileName(recording)}, signal: ecg }}\n"))
        + $"expect:\n  - {{ topic: sensors/+/ecg, at-least: {30 * residents} }}\n  - {{ never: reading.refused }}\n";

    /// <summary>A spike 72 times a minute on a wandering line. What it costs to play does not depend on its realism.</summary>
    private static string Ecg(int seconds, double rateHz) => "time,ecg\n" + string.Concat(
        from sample in Enumerable.Range(0, (int)(seconds * rateHz))
        let time = sample / rateHz
        select $"{time:0.000},{Math.Exp(-Math.Pow(((time * 1.2 % 1) - 0.5) / 0.015, 2)) + (0.05 * Math.Sin(time)):0.0000}\n");

    private static int RunHere(string file)
    {
        var scenario = ScenarioFile.Load(file);
        var result = ScenarioRun.Run(scenario, new InvariantWatch(scenario));
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"{process.TotalProcessorTime.TotalSeconds} {process.PeakWorkingSet64 / 1e6}");
        Console.Error.Write(result.Failures);
        return result.Passed ? 0 : 1;
    }

    private static Measured InAnotherProcess(string name, string file)
    {
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("dotnet", [typeof(SimulatedDays).Assembly.Location, Command, file])
        {
            RedirectStandardOutput = true,
            // As the tool itself runs.
            Environment = { ["DOTNET_TieredPGO"] = "0", ["DOTNET_TC_CallCountingDelayMs"] = "0" },
        })!;
        var figures = process.StandardOutput.ReadToEnd().Split(' ');
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"The scenario failed, so its time means nothing: {name}.");
        var measured = new Measured(watch.Elapsed.TotalSeconds, double.Parse(figures[0]), double.Parse(figures[1]));
        Console.WriteLine($"{name,-46}{measured.Seconds,8:0.0}{measured.CpuSeconds,8:0.0}{measured.Megabytes,9:0}");
        return measured;
    }

    private sealed record Measured(double Seconds, double CpuSeconds, double Megabytes);
}
