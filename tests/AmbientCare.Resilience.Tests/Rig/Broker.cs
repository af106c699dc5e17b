using System.Diagnostics;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>Mosquitto with the shipped settings. Only where it listens, its folders and its user are changed.</summary>
internal sealed class Broker : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string settings;
    private RunningProcess? process;

    /// <param name="accessFolder">Holds its passwords and access rules. Without one it lets anyone in.</param>
    public Broker(string? accessFolder = null)
    {
        var lines =
            from line in File.ReadLines(Checkout.File("deploy", "mosquitto.conf"))
            let key = line.Split(' ')[0]
            where accessFolder is not null || key is not ("password_file" or "acl_file")
            select key switch
            {
                "listener" => $"{line} {Host}",
                "allow_anonymous" when accessFolder is null => "allow_anonymous true",
                _ => line.Replace("/mosquitto/data", folder.Root).Replace("/mosquitto/access", accessFolder),
            };
        settings = folder.Write("mosquitto.conf", string.Join('\n', [.. lines, $"user {Environment.UserName}", ""]));
    }

    public string Host { get; } = Machine.NewHost();

    public string Url => $"mqtt://{Host}:1883";

    public RunningProcess Process => process!;

    public async Task StartAsync()
    {
        if (process is not null)
            await process.DisposeAsync();
        process = new RunningProcess(new ProcessStartInfo(Prerequisites.FindProgram("mosquitto")!, ["-c", settings]));
        await process.Lines.WaitForAsync(line => line.EndsWith(" running", StringComparison.Ordinal));
    }

    public async ValueTask DisposeAsync()
    {
        if (process is not null)
            await process.DisposeAsync();
        folder.Dispose();
    }
}
