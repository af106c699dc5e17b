using System.Diagnostics;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>What the tests do to the machine itself.</summary>
internal static class Machine
{
    private static int hosts;

    /// <summary>A loopback address of its own, so that a port is still free when a killed process comes back for it.</summary>
    public static string NewHost() =>
        $"127.{1 + (Environment.ProcessId / 250 % 250)}.{Environment.ProcessId % 250}.{100 + Interlocked.Increment(ref hosts)}";

    public static Task FreezeAsync(this RunningProcess process) => SignalAsync(process, "STOP");

    public static Task ThawAsync(this RunningProcess process) => SignalAsync(process, "CONT");

    /// <summary>For what can only be learnt by asking again.</summary>
    public static async Task UntilAsync(Func<Task<bool>> holds, Func<string> failure)
    {
        using var beat = new PeriodicTimer(TimeSpan.FromMilliseconds(100));
        for (var waited = Stopwatch.StartNew(); !await holds(); await beat.WaitForNextTickAsync())
        {
            if (waited.Elapsed > TimeSpan.FromMinutes(2))
                throw new TimeoutException(failure());
        }
    }

    private static async Task SignalAsync(RunningProcess process, string signal) =>
        Assert.Equal(0, (await Tool.RunAsync(new ProcessStartInfo("sh", ["-c", $"kill -{signal} {process.Id}"]))).ExitCode);
}
