using System.Net;
using System.Net.Sockets;
using System.Text;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>
/// Loopback relays that can cut one host off as a pulled cable would: nothing is refused or closed. What was on its way waits, and
/// arrives late when the cut heals.
/// </summary>
internal sealed class Network : IDisposable
{
    private readonly CancellationTokenSource closing = new();
    private volatile Cut? cut;

    /// <summary>Carries traffic to <paramref name="target"/> from a port of <paramref name="host"/>.</summary>
    public void Relay(string host, int port, string target)
    {
        var listener = new TcpListener(IPAddress.Parse(host), port);
        listener.Start();
        closing.Token.Register(listener.Dispose);
        _ = AcceptAsync(listener, host, IPEndPoint.Parse(target));
    }

    public void CutOff(string host) => cut = new Cut(host, new(TaskCreationOptions.RunContinuationsAsynchronously));

    public void Heal() => Interlocked.Exchange(ref cut, null)!.Healed.SetResult();

    public void Dispose() => closing.Cancel();

    private async Task AcceptAsync(TcpListener listener, string host, IPEndPoint target)
    {
        while (true)
            _ = CarryAsync(await listener.AcceptTcpClientAsync(closing.Token), host, target);
    }

    private async Task CarryAsync(TcpClient caller, string host, IPEndPoint target)
    {
        using var near = caller;
        using var far = new TcpClient { NoDelay = near.NoDelay = true };
        // A node's first words to another hold its own address, and that is the only way to tell who calls.
        var opening = new byte[1024];
        var length = await near.GetStream().ReadAsync(opening, closing.Token);
        var parties = $"{host} {Encoding.Latin1.GetString(opening, 0, length)}";
        if (cut is { } now && parties.Contains(now.Host, StringComparison.Ordinal))
        {
            await now.Healed.Task.WaitAsync(closing.Token);
            return;
        }

        await far.ConnectAsync(target, closing.Token);
        await far.GetStream().WriteAsync(opening.AsMemory(0, length), closing.Token);
        await Task.WhenAny(PumpAsync(near.GetStream(), far.GetStream(), parties), PumpAsync(far.GetStream(), near.GetStream(), parties));
    }

    private async Task PumpAsync(NetworkStream from, NetworkStream to, string parties)
    {
        var buffer = new byte[16 * 1024];
        for (var length = 1; length > 0;)
        {
            var reading = from.ReadAsync(buffer, closing.Token).AsTask();
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (cut is { } now && parties.Contains(now.Host, StringComparison.Ordinal))
                await now.Healed.Task.WaitAsync(closing.Token);
            await to.WriteAsync(buffer.AsMemory(0, length = await reading), closing.Token);
        }
    }

    private sealed record Cut(string Host, TaskCompletionSource Healed);
}
