using AmbientCare.Care.Bus;

namespace AmbientCare.Storage.Offices;

/// <summary>Connects to a broker only to publish a few messages, all of which it must take.</summary>
internal sealed class Courier : IBusListener
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly TaskCompletionSource connected = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile string? forbidden;

    /// <exception cref="IOException">The broker cannot be reached, or did not take them all.</exception>
    public static void Deliver(IBus bus, IReadOnlyList<BusMessage> messages)
    {
        try
        {
            new Courier().DeliverAsync(bus, messages).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is TimeoutException or IOException)
        {
            throw new IOException($"The broker's retained topics could not be cleared, so nothing was erased: {error.Message}", error);
        }
    }

    public void Connected() => connected.TrySetResult();

    public void Disconnected(string reason) => connected.TrySetException(new IOException(reason));

    public void Forbidden(string topic) => forbidden = topic;

    public void Received(BusMessage message, Action acknowledge) => acknowledge();

    private async Task DeliverAsync(IBus bus, IReadOnlyList<BusMessage> messages)
    {
        await using var session = bus.Connect(new BusClient($"ambientcare-erase-{Environment.ProcessId}", []), this);
        await connected.Task.WaitAsync(Patience);
        foreach (var message in messages)
        {
            var taken = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
            session.Publish(message, outcome => taken.TrySetResult(outcome));
            if (!await taken.Task.WaitAsync(Patience) || forbidden is not null)
                throw new IOException($"it did not take {message.Topic}.");
        }
    }
}
