using AmbientCare.Contracts;
using MQTTnet;
using MQTTnet.Server;

namespace AmbientCare.Mqtt.Serving;

/// <summary>
/// The embedded broker forgets its sessions when it stops, and a restarted home publishes what it owes before anyone can be back. So
/// for the first minute its events are kept, and given to each client that subscribes with a lasting session, as its old one would have.
/// </summary>
internal sealed class Latecomers
{
    private const int MostEvents = 10_000;
    private const string Lasting = "lasting";
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    private readonly Lock gate = new();
    private readonly HashSet<(string Client, string Filter)> served = [];
    private readonly MqttServer server;
    private volatile List<MqttApplicationMessage>? kept = [];

    public Latecomers(MqttServer server)
    {
        this.server = server;
        server.ClientSubscribedTopicAsync += ServeAsync;
        server.ValidatingConnectionAsync += connecting =>
        {
            connecting.SessionItems[Lasting] = connecting.CleanSession == false || connecting.SessionExpiryInterval > 0;
            return Task.CompletedTask;
        };
    }

    public void Keep(MqttApplicationMessage message)
    {
        if (kept is not { } events || message.ContentType != CloudEvent.ContentType)
            return;
        lock (gate)
        {
            if (events.Count < MostEvents)
                events.Add(message);
        }
    }

    /// <summary>Begins the minute.</summary>
    public void Expect(TimeProvider clock) => Task.Delay(Window, clock).ContinueWith(_ => kept = null, TaskScheduler.Default);

    private async Task ServeAsync(ClientSubscribedTopicEventArgs subscribed)
    {
        if (kept is not { } events || subscribed.SessionItems[Lasting] is not true)
            return;
        var (session, filter) = (await server.GetSessionAsync(subscribed.ClientId), subscribed.TopicFilter);
        lock (gate)
        {
            if (!served.Add((subscribed.ClientId, filter.Topic)))
                return;
            foreach (var missed in events.Where(one => Matches(one.Topic, filter.Topic)))
                session.TryEnqueueApplicationMessage(missed, out _);
        }
    }

    private static bool Matches(string topic, string filter) =>
        MqttTopicFilterComparer.Compare(topic, filter) == MqttTopicFilterCompareResult.IsMatch;
}
