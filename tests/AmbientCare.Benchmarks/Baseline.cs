using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using AmbientCare.Testing;
using BenchmarkDotNet.Reports;

namespace AmbientCare.Benchmarks;

/// <summary>Names a benchmark's NumPy counterpart, and how many times faster than it the benchmark should be.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AgainstAttribute(string kernel, double timesFaster) : Attribute
{
    public string Kernel => kernel;

    public double TimesFaster => timesFaster;
}

/// <summary>Times the NumPy baselines straight after the benchmarks, so that the ratios belong to one machine in one state.</summary>
internal static class Baseline
{
    /// <summary>Prints the ratios, and says whether each reached its mark.</summary>
    public static bool Compare(IEnumerable<BenchmarkReport> reports, TextWriter output)
    {
        var rows = (from report in reports
                    let method = report.BenchmarkCase.Descriptor.WorkloadMethod
                    let against = method.GetCustomAttribute<AgainstAttribute>()
                    where against is not null
                    select (method.Name, against, Ms: report.ResultStatistics!.Median / 1e6)).ToList();
        if (rows.Count == 0)
            return true;
        if (Measure(output) is not { } baselineMs)
            return false;

        output.WriteLine($"\n{"kernel",-28}{"ms",10}{"NumPy ms",10}{"ratio",10}{"mark",8}");
        foreach (var (name, against, ms) in rows)
        {
            var numpyMs = baselineMs[against.Kernel];
            output.WriteLine($"{name,-28}{ms,10:0.0000}{numpyMs,10:0.00}{numpyMs / ms,10:0.0}{against.TimesFaster,8}");
        }
        return rows.TrueForAll(row => baselineMs[row.against.Kernel] / row.Ms >= row.against.TimesFaster);
    }

    private static Dictionary<string, double>? Measure(TextWriter output)
    {
        var script = Checkout.Shared("reference", "speed.py");
        if (!File.Exists(script))
        {
            output.WriteLine($"No ratios: the baseline script {script} is absent.");
            return null;
        }
        var start = new ProcessStartInfo("/usr/bin/python3", ["-B", script]) { RedirectStandardOutput = true };
        start.Environment["OMP_NUM_THREADS"] = start.Environment["OPENBLAS_NUM_THREADS"] = "1";
        using var python = Process.Start(start)!;
        var json = python.StandardOutput.ReadToEnd();
        python.WaitForExit();
        if (python.ExitCode == 0)
            return JsonSerializer.Deserialize<Dictionary<string, double>>(json);
        output.WriteLine("No ratios: the baseline script failed. It needs NumPy and SciPy.");
        return null;
    }
}
