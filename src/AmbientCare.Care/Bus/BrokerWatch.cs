namespace AmbientCare.Care.Bus;

/// <summary>Listens for a client that reads no messages, and only needs to know whether the broker is there.</summary>
/// <param name="changed">Hears why each connection failed or was lost, and null when one is made.</param>
public sealed class BrokerWatch(Action<string?>? changed = null) : IBusListener
{
    private readonly TaskCompletionSource tried = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource connected = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile string? trouble;

    /// <summary>The latest failure, if there has been one.</summary>
    public string? Trouble => trouble;

    /// <param name="patience">How much longer to wait if the first try fails.</param>
    /// <exception cref="IOException">The broker cannot be reached.</exception>
    public async Task FirstConnectionAsync(TimeSpan patience, TimeProvider clock, CancellationToken stop)
    {
        await tried.Task.WaitAsync(stop);
        try
        {
            await connected.Task.WaitAsync(patience, clock, stop);
        }
        catch (TimeoutException)
        {
            throw new IOException($"Cannot reach the broker at {trouble}. Start it, or correct --broker.");
        }
    }

    public void Connected()
    {
        changed?.Invoke(null);
        connected.TrySetResult();
        tried.TrySetResult();
    }

    public void Disconnected(string reason)
    {
        trouble = reason;
        changed?.Invoke(reason);
        tried.TrySetResult();
    }

    public void Received(BusMessage message, Action acknowledge) => acknowledge();
}
