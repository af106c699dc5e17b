using AmbientCare.Care.Bus;
using MQTTnet.Server;

namespace AmbientCare.Mqtt;

/// <summary>A client of the embedded broker that lives in the same process.</summary>
internal sealed class EmbeddedSession(MqttServer server, BusClient client, IBusListener listener, EmbeddedSubscribers subscribers)
    : IBusSession
{
    private const int MostKeptWhileClosed = 10_000;

    private readonly Outgoing outgoing = new();
    private readonly Lock gate = new();
    private readonly LinkedList<Delivery> unacknowledged = [];
    private EmbeddedSession? successor;
    private Task sending = Task.CompletedTask;
    private bool closed;

    public void Begin() => sending = Task.Run(RunAsync);

    public void Publish(BusMessage message, Action<bool>? done = null) => outgoing.Add(message, done);

    public void Subscribe(IReadOnlyList<string> filters)
    {
        subscribers.Add(client.Id, filters);
        _ = DeliverRetainedAsync(filters);
    }

    /// <summary>
    /// True once the listener has acknowledged it. A persistent session that has closed keeps it for the next, as while a home restarts;
    /// false if it can keep no more, so the sender must.
    /// </summary>
    public Task<bool> DeliverAsync(BusMessage message)
    {
        var delivery = new Delivery(message, new(TaskCreationOptions.RunContinuationsAsynchronously));
        Deliver(delivery);
        return delivery.Outcome.Task;
    }

    /// <summary>Passes on, in order, all that was not acknowledged here.</summary>
    public void GiveWayTo(EmbeddedSession next)
    {
        lock (gate)
        {
            (closed, successor) = (true, next);
            foreach (var delivery in unacknowledged)
                next.Deliver(delivery);
            unacknowledged.Clear();
        }
    }

    public async ValueTask DisposeAsync()
    {
        lock (gate)
        {
            closed = true;
            foreach (var delivery in unacknowledged.Where(_ => !client.Persistent))
                delivery.Outcome.TrySetResult(true);
        }

        outgoing.Finish(client.Will);
        await sending;
    }

    private void Deliver(Delivery delivery)
    {
        LinkedListNode<Delivery> place;
        lock (gate)
        {
            if (closed)
            {
                if (successor is not null)
                    successor.Deliver(delivery);
                else if (client.Persistent && unacknowledged.Count < MostKeptWhileClosed)
                    unacknowledged.AddLast(delivery);
                else
                    delivery.Outcome.TrySetResult(!client.Persistent);
                return;
            }

            place = unacknowledged.AddLast(delivery);
        }

        listener.Received(delivery.Message, () => Acknowledge(place));
    }

    private void Acknowledge(LinkedListNode<Delivery> place)
    {
        lock (gate)
            place.List?.Remove(place);
        place.Value.Outcome.TrySetResult(true);
    }

    private async Task DeliverRetainedAsync(IReadOnlyList<string> filters)
    {
        var wanted = new TopicTree<string>();
        foreach (var filter in filters)
            wanted.Add(filter, filter);
        foreach (var kept in (await server.GetRetainedMessagesAsync()).Where(kept => wanted.Match(kept.Topic).Count > 0))
            listener.Received(kept.ToBus(wasKept: true), () => { });
    }

    private async Task RunAsync()
    {
        listener.Connected();
        await DeliverRetainedAsync(client.Filters);
        await foreach (var (message, done) in outgoing.ReadAllAsync())
        {
            var injecting =
                server.InjectApplicationMessage(new InjectedMqttApplicationMessage(message.ToMqtt()) { SenderClientId = client.Id });
            await injecting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            done?.Invoke(injecting.IsCompletedSuccessfully);
        }
    }

    private readonly record struct Delivery(BusMessage Message, TaskCompletionSource<bool> Outcome);
}
