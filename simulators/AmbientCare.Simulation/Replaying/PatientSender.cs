using AmbientCare.Care.Bus;

namespace AmbientCare.Simulation.Replaying;

/// <summary>Sends one message at a time until the broker has taken it, riding out a restart of the broker.</summary>
internal sealed class PatientSender(TimeProvider clock) : IBusListener, IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly TaskCompletionSource firstConnection = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private IBusSession session = null!;
    private volatile string trouble = "it does not take the readings";

    public static async Task<PatientSender> ConnectAsync(IBus bus, string clientId, TimeProvider clock, CancellationToken stop)
    {
        var sender = new PatientSender(clock);
        sender.session = bus.Connect(new BusClient(clientId, []), sender);
        try
        {
            await sender.firstConnection.Task.WaitAsync(stop);
            return sender;
        }
        catch
        {
            await sender.DisposeAsync();
            throw;
        }
    }

    public async Task SendAsync(BusMessage message, CancellationToken stop)
    {
        for (var giveUpAt = clock.GetUtcNow() + Patience; clock.GetUtcNow() < giveUpAt; await Task.Delay(Pause, clock, stop))
        {
            var taken = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
            session.Publish(message, taken.SetResult);
            if (await taken.Task.WaitAsync(stop))
                return;
        }

        throw new IOException($"Lost the broker: {trouble}.");
    }

    public void Connected() => firstConnection.TrySetResult();

    public void Disconnected(string reason) =>
        firstConnection.TrySetException(new IOException($"Cannot reach the broker at {trouble = reason}."));

    public void Received(BusMessage message, Action acknowledge) => acknowledge();

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
