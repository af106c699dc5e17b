using System.Net;
using System.Net.Sockets;
using AmbientCare.Access.SigningIn;
using AmbientCare.Access.Tls;
using AmbientCare.Care.Bus;
using AmbientCare.Mqtt.Serving;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace AmbientCare.Mqtt;

/// <summary>
/// A broker inside the platform's process. The platform's sessions take messages in the publish interceptor, not from a queue that
/// the server could silently drop from, so a sender's acknowledgement waits until its message is stored.
/// </summary>
public sealed class EmbeddedBroker : IBus, IAsyncDisposable
{
    private const int MostQueuedPerClient = 20_000;
    private static readonly TimeSpan LongestWaitForStore = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWaitForSignIn = TimeSpan.FromSeconds(30);

    private readonly MqttServer server;
    private readonly Listener listener;
    private readonly TimeProvider clock;
    private readonly EmbeddedSubscribers subscribers = new();
    private readonly Latecomers latecomers;
    private readonly bool hasTls;
    private BrokerGuard? guard;
    private volatile bool storeIsStuck;

    private EmbeddedBroker(IPEndPoint endPoint, TimeProvider clock, ServerTls? tls)
    {
        var options = new MqttServerOptionsBuilder()
            .WithPersistentSessions()
            .WithMaxPendingMessagesPerClient(MostQueuedPerClient)
            .WithDefaultCommunicationTimeout(LongestWaitForSignIn)
            .Build();
        (this.clock, listener, hasTls) = (clock, new Listener(endPoint, tls, clock), tls is not null);
        server = new MqttServerFactory().CreateMqttServer(options, [listener]);
        latecomers = new Latecomers(server);
        server.InterceptingPublishAsync += InterceptAsync;
        server.ValidatingConnectionAsync += connecting =>
        {
            connecting.ReasonCode = ((Connection)connecting.ChannelAdapter).Verdict;
            return Task.CompletedTask;
        };
    }

    public BrokerAddress Address => new($"{listener.EndPoint.Address}", listener.EndPoint.Port, hasTls);

    /// <summary>Takes the port, but turns clients away until <see cref="Admit"/>.</summary>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<EmbeddedBroker> StartAsync(IPEndPoint endPoint, TimeProvider clock, ServerTls? tls = null)
    {
        var broker = new EmbeddedBroker(endPoint, clock, tls);
        try
        {
            await broker.server.StartAsync();
            return broker;
        }
        catch (SocketException error)
        {
            broker.server.Dispose();
            throw new IOException(
                error.SocketErrorCode == SocketError.AddressAlreadyInUse
                    ? $"MQTT port {endPoint.Port} is already in use. Stop what holds it, or choose another with --mqtt-port."
                    : $"Cannot listen for MQTT on {endPoint}: {error.Message}.");
        }
    }

    /// <summary>Call it once every home is listening: before that, a call would be acknowledged and heard by nobody.</summary>
    /// <param name="gate">Null lets anyone do anything.</param>
    public void Admit(Gatekeeper? gate)
    {
        if (gate is not null)
        {
            guard = new BrokerGuard(gate);
            server.InterceptingSubscriptionAsync += guard.CheckSubscriptionAsync;
            server.InterceptingClientEnqueueAsync += guard.CheckQueuingAsync;
            gate.Changed += () => listener.CutThose(admission => !gate.Roster.Honours(admission));
        }

        latecomers.Expect(clock);
        listener.Admit(guard);
    }

    public IBusSession Connect(BusClient client, IBusListener listener)
    {
        var session = new EmbeddedSession(server, client, listener, subscribers);
        subscribers.Replace(client.Id, session, client.Filters);
        session.Begin();
        return session;
    }

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync();
        server.Dispose();
    }

    private async Task InterceptAsync(InterceptingPublishEventArgs publish)
    {
        string? sender = null;
        if (guard?.Admits(publish.ClientId, publish.ApplicationMessage, out sender) == false)
        {
            (publish.ProcessPublish, publish.Response.ReasonCode) = (false, MqttPubAckReasonCode.NotAuthorized);
            return;
        }

        if (sender is null)
            latecomers.Keep(publish.ApplicationMessage);
        var sessions = subscribers.Match(publish.ApplicationMessage.Topic);
        if (sessions.Count == 0)
            return;

        var message = publish.ApplicationMessage.ToBus(wasKept: false, sender);
        var stored = Task.WhenAll(sessions.Distinct().Select(session => session.DeliverAsync(message)));
        if (!message.Reliable)
            return;
        if (!stored.IsCompleted && !await WaitForStoreAsync(stored))
        {
            publish.Response.ReasonCode = MqttPubAckReasonCode.UnspecifiedError;
            publish.Response.ReasonString = LateAcknowledgements.ReasonWhileWaitingFor(stored);
        }
        else if ((await stored).Contains(false))
        {
            publish.CloseConnection = true;
        }
    }

    /// <summary>A client's messages are taken one at a time, so waiting on a failed store would hold up its next call too.</summary>
    private async Task<bool> WaitForStoreAsync(Task stored)
    {
        await stored.WaitAsync(storeIsStuck ? TimeSpan.Zero : LongestWaitForStore, clock)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (stored.IsCompleted)
            return true;
        storeIsStuck = true;
        _ = stored.ContinueWith(_ => storeIsStuck = false, TaskScheduler.Default);
        return false;
    }
}
