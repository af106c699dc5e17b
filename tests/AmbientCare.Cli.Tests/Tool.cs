using System.Diagnostics;

namespace AmbientCare.Cli.Tests;

internal sealed record ToolResult(int ExitCode, string Output, string Error);

/// <summary>Runs the real <c>ambientcare</c> process.</summary>
internal static class Tool
{
    /// <summary>Only a hung process should ever meet this.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    public static ProcessStartInfo Command(params string[] arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "ambientcare.dll"), .. arguments]);

    public static Task<ToolResult> RunAsync(params string[] arguments) => RunAsync(Command(arguments));

    public static async Task<ToolResult> RunAsync(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = command.RedirectStandardError = true;
        using var process = Process.Start(command)!;
        try
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new ToolResult(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
