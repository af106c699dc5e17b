using System.Collections.Concurrent;
using AmbientCare.Care.Bus;
using MQTTnet.Server;

namespace AmbientCare.Mqtt;

/// <summary>A client of the embedded broker that lives in the same process.</summary>
internal sealed class EmbeddedSession(MqttServer server, BusClient client, IBusListener listener, EmbeddedSubscribers subscribers)
    : IBusSession
{
    private readonly Outgoing outgoing = new();
    private readonly ConcurrentDictionary<TaskCompletionSource<bool>, bool> unacknowledged = [];
    private Task sending = Task.CompletedTask;
    private volatile bool closed;

    public void Begin() => sending = Task.Run(RunAsync);

    public void Publish(BusMessage message, Action<bool>? done = null) => outgoing.Add(message, done);

    public void Subscribe(IReadOnlyList<string> filters)
    {
        subscribers.Add(client.Id, filters);
        _ = DeliverRetainedAsync(filters);
    }

    /// <summary>
    /// True once the listener has acknowledged it. False if a persistent session closed first, so the sender must keep it.
    /// </summary>
    public Task<bool> DeliverAsync(BusMessage message)
    {
        var outcome = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        unacknowledged[outcome] = true;
        if (closed)
            Settle(outcome, !client.Persistent);
        else
            listener.Received(message, () => Settle(outcome, true));
        return outcome.Task;
    }

    public async ValueTask DisposeAsync()
    {
        closed = true;
        foreach (var outcome in unacknowledged.Keys)
            Settle(outcome, !client.Persistent);
        outgoing.Finish(client.Will);
        await sending;
    }

    private void Settle(TaskCompletionSource<bool> outcome, bool acknowledged)
    {
        unacknowledged.TryRemove(outcome, out _);
        outcome.TrySetResult(acknowledged);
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
}
