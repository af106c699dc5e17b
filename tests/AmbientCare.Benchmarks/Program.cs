using AmbientCare.Benchmarks;
using AmbientCare.Benchmarks.Load;
using AmbientCare.Testing;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

if (args is [SimulatedDays.Command, .. var rest])
    return SimulatedDays.Run(rest);
if (args is [StoreCosts.Command, .. var sizes])
    return StoreCosts.Run(sizes);
if (args is ["load", .. var flags])
    return await LoadPlan.Command(LoadRun.RunAsync).Parse(flags).InvokeAsync();
if (args is [BareSubscriber.Command, var port])
    return await BareSubscriber.RunAsync(int.Parse(port));

// With no arguments, runs the signal kernels beside their NumPy baselines. Otherwise takes BenchmarkDotNet's, such as --filter '*'.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(10).WithIterationCount(15);
var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Checkout.File("artifacts", "benchmarks"));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(SignalKernels).Assembly)
    .Run(args.Length == 0 ? ["--filter", $"*{nameof(SignalKernels)}*"] : args, config).ToList();
var reports = summaries.SelectMany(summary => summary.Reports).ToList();
if (summaries.Exists(summary => summary.HasCriticalValidationErrors) || reports.Exists(report => !report.Success))
    return 1;
return Baseline.Compare(reports, Console.Out) ? 0 : 1;
