using AmbientCare.Care.Bus;

namespace AmbientCare.Mqtt;

/// <summary>A broker reached over MQTT 5. <paramref name="clock"/> paces reconnection, so it is the real one even in a fast demo.</summary>
public sealed class RemoteBroker(BrokerAddress address, TimeProvider clock) : IBus
{
    public IBusSession Connect(BusClient client, IBusListener listener) => new RemoteSession(address, client, listener, clock);
}

/// <summary>The one reconnect loop.</summary>
internal sealed class RemoteSession : IBusSession
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource closing = new();
    private readonly Task loop;
    private volatile BusClient client;
    private volatile RemoteConnection? current;

    public RemoteSession(BrokerAddress address, BusClient client, IBusListener listener, TimeProvider clock)
    {
        this.client = client;
        loop = Task.Run(() => StayConnectedAsync(address, listener, clock, closing.Token));
    }

    public void Subscribe(IReadOnlyList<string> filters)
    {
        client = client with { Filters = [.. client.Filters, .. filters] };
        _ = current?.AlsoHearAsync(filters);
    }

    public void Publish(BusMessage message, Action<bool>? done = null)
    {
        if (current is { } connection)
            connection.Outgoing.Add(message, done);
        else
            done?.Invoke(false);
    }

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await loop;
    }

    private async Task StayConnectedAsync(BrokerAddress address, IBusListener listener, TimeProvider clock, CancellationToken closed)
    {
        var pause = FirstPause;
        string? told = null;
        while (!closed.IsCancellationRequested)
        {
            string reason;
            using var connection = current = new RemoteConnection(client, listener, clock);
            try
            {
                if (client.MayConnect is { } mayConnect && !await mayConnect().WaitAsync(closed))
                    throw new IOException($"{client.Id} is no longer this process's to use");
                await connection.OpenAsync(address, closed);
                (pause, told) = (FirstPause, null);
                listener.Connected();
                reason = await connection.ServeAsync(closed);
            }
            catch (Exception error)
            {
                reason = error.GetBaseException().Message;
            }

            connection.Outgoing.Abandon();
            if (reason != told && !closed.IsCancellationRequested)
                listener.Disconnected($"{address}: {(told = reason).TrimEnd('.')}");
            await Task.Delay(pause, clock, closed).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
        }
    }
}
