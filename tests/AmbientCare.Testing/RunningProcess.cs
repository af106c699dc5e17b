using System.Diagnostics;

namespace AmbientCare.Testing;

/// <summary>A process that runs beside a test, and is killed at its end.</summary>
public sealed class RunningProcess : IAsyncDisposable
{
    private readonly Process process;
    private int openStreams = 2;

    public RunningProcess(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = command.RedirectStandardError = true;
        process = Process.Start(command)!;
        process.OutputDataReceived += Collect;
        process.ErrorDataReceived += Collect;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    /// <summary>Standard output and standard error together.</summary>
    public Inbox<string> Lines { get; } = new();

    /// <summary>Sends SIGTERM, and gives the exit code.</summary>
    public async Task<int> TerminateAsync()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return process.ExitCode;
    }

    public async Task KillAsync()
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    private void Collect(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null)
            Lines.Add(line.Data);
        else if (Interlocked.Decrement(ref openStreams) == 0)
            Lines.Close();
    }
}
