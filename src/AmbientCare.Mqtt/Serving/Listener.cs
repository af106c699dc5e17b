using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using AmbientCare.Access.SigningIn;
using AmbientCare.Access.Tls;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Formatter;
using MQTTnet.Server;

namespace AmbientCare.Mqtt.Serving;

/// <summary>
/// Accepts connections on exactly one address, with TLS if there is a certificate, and gives the server each as a <see cref="Connection"/>.
/// </summary>
internal sealed class Listener(IPEndPoint endPoint, ServerTls? tls, TimeProvider clock) : IMqttServerAdapter
{
    private static readonly TimeSpan LongestHandshake = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMilliseconds(100);

    private readonly Socket listening = new(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
    private readonly ConcurrentDictionary<Connection, bool> open = [];
    private BrokerGuard? guard;
    private volatile bool admitting;

    public Func<IMqttChannelAdapter, Task> ClientHandler { get; set; } = _ => Task.CompletedTask;

    public IPEndPoint EndPoint { get; private set; } = endPoint;

    public void Admit(BrokerGuard? guardedBy) => (guard, admitting) = (guardedBy, true);

    public void CutThose(Func<Admission, bool> unwelcome)
    {
        foreach (var connection in open.Keys.Where(connection => connection.Admission is { } admission && unwelcome(admission)))
            connection.Cut();
    }

    public Task StartAsync(MqttServerOptions options, IMqttNetLogger logger)
    {
        if (EndPoint.Address.Equals(IPAddress.IPv6Any))
            listening.DualMode = true;
        listening.Bind(EndPoint);
        listening.Listen();
        EndPoint = (IPEndPoint)listening.LocalEndPoint!;
        _ = AcceptAsync(logger);
        return Task.CompletedTask;
    }

    public Task StopAsync()
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose() => listening.Dispose();

    private async Task AcceptAsync(IMqttNetLogger logger)
    {
        while (true)
        {
            try
            {
                var socket = await listening.AcceptAsync();
                _ = Task.Run(() => ServeAsync(socket, logger));
            }
            catch (ObjectDisposedException)
            {
                return;
            }
            catch (SocketException)
            {
                // The client has gone already, or the process is out of file handles for now.
                await Task.Delay(PauseAfterFailure, clock);
            }
        }
    }

    private async Task ServeAsync(Socket socket, IMqttNetLogger logger)
    {
        Connection? connection = null;
        try
        {
            if (!admitting)
                return;
            socket.NoDelay = true;
            var bytes = new PacketStream(socket, await SecureAsync(new NetworkStream(socket, ownsSocket: true)));
            var formatter = new MqttPacketFormatterAdapter(new MqttBufferWriter(bufferSize: 256, maxBufferSize: 16 << 10));
            var packets = new MqttChannelAdapter(bytes, formatter, logger) { AllowPacketFragmentation = false };
            open[connection = new Connection(packets, bytes, guard)] = true;
            await ClientHandler(connection);
        }
        catch (Exception error) when (error is IOException or SocketException or AuthenticationException or OperationCanceledException)
        {
            // It left, or could not complete the handshake.
        }
        finally
        {
            if (connection is not null && open.TryRemove(connection, out _))
                connection.Dispose();
            socket.Dispose();
        }
    }

    private async Task<Stream> SecureAsync(NetworkStream plain)
    {
        if (tls is null)
            return plain;
        using var patience = new CancellationTokenSource(LongestHandshake, clock);
        var secure = new SslStream(plain);
        await secure.AuthenticateAsServerAsync(tls.Options(), patience.Token);
        return secure;
    }
}
