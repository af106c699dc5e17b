using System.Diagnostics;
using Xunit;

namespace AmbientCare.Testing;

/// <summary>
/// A real PostgreSQL server on a loopback port of its own. As a class fixture it starts when a test first wants a database.
/// </summary>
public sealed class Postgres : IAsyncLifetime, IAsyncDisposable
{
    /// <summary>Every URL has it, so a test can check that it is never shown.</summary>
    public const string Password = "hush-7731";

    private const string Owner = "postgres";

    private readonly ScratchFolder folder = new();
    private readonly Lazy<Task> firstStart;
    private RunningProcess? server;
    private int databases;

    public Postgres() => firstStart = new(CreateAsync);

    public int Port { get; } = Mosquitto.FreePort();

    /// <summary>The URL of the database that it starts with.</summary>
    public string Url => UrlOf("postgres");

    public string DataFolder => folder.PathOf("data");

    public static async Task<Postgres> StartAsync()
    {
        var postgres = new Postgres();
        await postgres.firstStart.Value;
        return postgres;
    }

    /// <summary>Gives the URL of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        await firstStart.Value;
        var name = $"test{Interlocked.Increment(ref databases)}";
        await RunAsync("createdb", "--host", folder.Root, "--port", $"{Port}", "--username", Owner, name);
        return UrlOf(name);
    }

    /// <summary>Starts it on the same port, with all that it had committed.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        server = new RunningProcess(Command(
            "postgres", "-D", DataFolder, "-p", $"{Port}", "-h", "127.0.0.1", "-k", folder.Root, "-c", "shared_buffers=16MB", "-F"));
        await server.Lines.WaitForAsync(line => line.EndsWith("ready to accept connections", StringComparison.Ordinal));
    }

    /// <summary>Stops it as a crash would, with no warning to its clients.</summary>
    public async Task StopAsync()
    {
        if (server is null)
            return;
        await RunAsync("pg_ctl", "stop", "-D", DataFolder, "--mode", "immediate");
        await server.DisposeAsync();
        server = null;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        folder.Dispose();
    }

    Task IAsyncLifetime.InitializeAsync() => Task.CompletedTask;

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    private static async Task RunAsync(ProcessStartInfo command)
    {
        command.RedirectStandardOutput = command.RedirectStandardError = true;
        using var process = Process.Start(command)!;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{command.FileName} failed: {string.Concat(said)}");
    }

    private string UrlOf(string database) => $"postgres://{Owner}:{Password}@127.0.0.1:{Port}/{database}";

    private async Task CreateAsync()
    {
        var passwordFile = folder.Write("password", Password);
        if (Environment.IsPrivilegedProcess)
            await RunAsync(new ProcessStartInfo("chown", ["-R", Owner, folder.Root]));
        await RunAsync("initdb", "-D", DataFolder, "--username", Owner, "--pwfile", passwordFile, "--auth-host", "scram-sha-256",
            "--auth-local", "trust", "--no-sync", "--no-locale", "--encoding", "UTF8");
        await RestartAsync();
    }

    private Task RunAsync(string program, params string[] arguments) => RunAsync(Command(program, arguments));

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private ProcessStartInfo Command(string program, params string[] arguments)
    {
        var path = Prerequisites.FindProgram(program) ?? program;
        var command = Environment.IsPrivilegedProcess
            ? new ProcessStartInfo("setpriv", ["--reuid", Owner, "--regid", Owner, "--clear-groups", path, .. arguments])
            : new ProcessStartInfo(path, arguments);
        command.WorkingDirectory = folder.Root;
        return command;
    }
}
