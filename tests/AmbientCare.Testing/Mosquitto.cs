using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace AmbientCare.Testing;

/// <summary>A real Mosquitto broker on a loopback port of its own.</summary>
public sealed class Mosquitto : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();
    private RunningProcess? process;

    public int Port { get; } = FreePort();

    public string Url => $"mqtt://127.0.0.1:{Port}";

    public static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }

    public static async Task<Mosquitto> StartAsync()
    {
        var broker = new Mosquitto();
        await broker.RestartAsync();
        return broker;
    }

    /// <summary>With these lines of configuration. Unless they say otherwise, every client must sign in.</summary>
    public static async Task<Mosquitto> StartWithAsync(string settings)
    {
        var broker = new Mosquitto();
        await broker.RunAsync(settings);
        return broker;
    }

    /// <summary>Starts it on the same port, with no memory of sessions or retained messages.</summary>
    /// <param name="accessRules">The lines of an ACL file, if not everything is allowed.</param>
    public async Task RestartAsync(string? accessRules = null)
    {
        await StopAsync();
        await RunAsync($"allow_anonymous true\n{(accessRules is null ? "" : $"acl_file {folder.Write("acl", accessRules)}")}");
    }

    public async Task StopAsync()
    {
        if (process is not null)
            await process.DisposeAsync();
        process = null;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        folder.Dispose();
    }

    private async Task RunAsync(string settings)
    {
        // Started by root, it would become a user who cannot read the scratch folder.
        var config = folder.Write(
            "mosquitto.conf",
            $"user {Environment.UserName}\nlistener {Port} 127.0.0.1\nmax_queued_messages 100000\nset_tcp_nodelay true\n{settings}\n");
        process = new RunningProcess(new ProcessStartInfo(Prerequisites.FindProgram("mosquitto") ?? "mosquitto", ["-c", config]));
        await process.Lines.WaitForAsync(line => line.EndsWith(" running", StringComparison.Ordinal));
    }
}
