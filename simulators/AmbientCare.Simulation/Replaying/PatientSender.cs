using AmbientCare.Care.Bus;

namespace AmbientCare.Simulation.Replaying;

/// <summary>Sends one message at a time until the broker has taken it, riding out a restart of the broker.</summary>
internal sealed class PatientSender(IBusSession session, BrokerWatch watch, TimeProvider clock)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    public async Task SendAsync(BusMessage message, CancellationToken stop)
    {
        for (var giveUpAt = clock.GetUtcNow() + Patience; clock.GetUtcNow() < giveUpAt; await Task.Delay(Pause, clock, stop))
        {
            var taken = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
            session.Publish(message, taken.SetResult);
            if (await taken.Task.WaitAsync(stop))
                return;
        }

        throw new IOException($"Lost the broker: {watch.Trouble ?? "it does not take the readings"}.");
    }
}
