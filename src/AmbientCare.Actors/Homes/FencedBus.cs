using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Homes;

/// <summary>
/// A bus on which a home connects only while it is the holder. Every holder uses the same client ids, so the broker cuts off the last
/// one when the next connects; this keeps the last from connecting again and cutting off its successor.
/// </summary>
internal sealed class FencedBus(HomePorts ports, Func<Task<bool>> mayHold) : IBus
{
    public IBusSession Connect(BusClient client, IBusListener listener) =>
        ports.Bus.Connect(client with { MayConnect = IsHolderAsync }, listener);

    /// <summary>Calls must be heard while the store is away, so then the word of the other nodes will do.</summary>
    private async Task<bool> IsHolderAsync()
    {
        try
        {
            await Task.Factory.StartNew(ports.Store.Verify, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            return true;
        }
        catch (Exception error) when (error is FencedException or IOException)
        {
            return error is IOException && await mayHold();
        }
    }
}
