using AmbientCare.Care.Bus;
using AmbientCare.Care.Webhooks;

namespace AmbientCare.Platform.Tests.Actors;

/// <summary>A broker that is always there, and takes everything.</summary>
internal sealed class RecordingBus : IBus, IBusSession, IWebhookSender
{
    public Inbox<BusMessage> Published { get; } = new();

    public (BusClient Client, IBusListener Listener) Main { get; private set; }

    public IBusSession Connect(BusClient client, IBusListener listener)
    {
        if (client.Will is not null)
            Main = (client, listener);
        listener.Connected();
        return this;
    }

    public void Publish(BusMessage message, Action<bool>? done = null)
    {
        Published.Add(message);
        done?.Invoke(true);
    }

    public void Post(WebhookPost post, Action<string?> done) => done(null);

    public void Subscribe(IReadOnlyList<string> filters) => throw new NotSupportedException();

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
