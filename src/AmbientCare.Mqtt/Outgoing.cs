using System.Threading.Channels;
using AmbientCare.Care.Bus;

namespace AmbientCare.Mqtt;

/// <summary>
/// A session's bounded queue of messages to send. What does not fit, or is left when it closes, is reported as not taken.
/// </summary>
internal sealed class Outgoing
{
    private const int Capacity = 100_000;

    private readonly Channel<(BusMessage Message, Action<bool>? Done)> queue = Channel.CreateBounded<(BusMessage, Action<bool>?)>(Capacity);

    public void Add(BusMessage message, Action<bool>? done)
    {
        if (!queue.Writer.TryWrite((message, done)))
            done?.Invoke(false);
    }

    public IAsyncEnumerable<(BusMessage Message, Action<bool>? Done)> ReadAllAsync() => queue.Reader.ReadAllAsync();

    /// <summary>Takes no more, after one last message if there is one.</summary>
    public void Finish(BusMessage? last = null)
    {
        if (last is not null)
            Add(last, done: null);
        queue.Writer.TryComplete();
    }

    public void Abandon()
    {
        Finish();
        while (queue.Reader.TryRead(out var unsent))
            unsent.Done?.Invoke(false);
    }
}
