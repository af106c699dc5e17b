using System.Net;
using System.Net.Sockets;
using AmbientCare.Care.Bus;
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

    private readonly MqttServerOptions options;
    private readonly MqttServer server;
    private readonly TimeProvider clock;
    private readonly EmbeddedSubscribers subscribers = new();
    private volatile bool storeIsStuck;

    private EmbeddedBroker(IPEndPoint endPoint, TimeProvider clock)
    {
        // Left alone, the server listens on every interface of whichever address family was not named.
        var isV6 = endPoint.AddressFamily == AddressFamily.InterNetworkV6;
        options = new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointPort(endPoint.Port)
            .WithDefaultEndpointBoundIPAddress(isV6 ? IPAddress.None : endPoint.Address)
            .WithDefaultEndpointBoundIPV6Address(isV6 ? endPoint.Address : IPAddress.None)
            .WithPersistentSessions()
            .WithMaxPendingMessagesPerClient(MostQueuedPerClient)
            .Build();
        options.DefaultEndpointOptions.NoDelay = true;
        this.clock = clock;
        server = new MqttServerFactory().CreateMqttServer(options, [new NamingListener()]);
        server.AcceptNewConnections = false;
        server.InterceptingPublishAsync += InterceptAsync;
        server.ValidatingConnectionAsync += connecting =>
        {
            if (string.IsNullOrEmpty(connecting.ClientId))
                connecting.AssignedClientIdentifier = NamingListener.NewClientId();
            return Task.CompletedTask;
        };
    }

    public BrokerAddress Address
    {
        get
        {
            var tcp = options.DefaultEndpointOptions;
            var host = tcp.BoundInterNetworkAddress.Equals(IPAddress.None) ? tcp.BoundInterNetworkV6Address : tcp.BoundInterNetworkAddress;
            return new($"{host}", tcp.Port);
        }
    }

    /// <summary>Takes the port, but turns clients away until <see cref="Admit"/>.</summary>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<EmbeddedBroker> StartAsync(IPEndPoint endPoint, TimeProvider clock)
    {
        var broker = new EmbeddedBroker(endPoint, clock);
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
    public void Admit() => server.AcceptNewConnections = true;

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
        var sessions = subscribers.Match(publish.ApplicationMessage.Topic);
        if (sessions.Count == 0)
            return;

        var message = publish.ApplicationMessage.ToBus(wasKept: false);
        var stored = Task.WhenAll(sessions.Distinct().Select(session => session.DeliverAsync(message)));
        if (!message.Reliable)
            return;
        if (!stored.IsCompleted && !await WaitForStoreAsync(stored))
            publish.Response.ReasonCode = MqttPubAckReasonCode.UnspecifiedError;
        else if ((await stored).Contains(false))
            publish.CloseConnection = true;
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
