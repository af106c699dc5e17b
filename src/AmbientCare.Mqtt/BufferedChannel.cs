using System.Buffers;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Adapter;
using MQTTnet.Channel;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Formatter;
using MQTTnet.Implementations;

namespace AmbientCare.Mqtt;

/// <summary>
/// Reads many packets to a system call. Left alone, MQTTnet makes three calls for each, which costs more than deciding does.
/// </summary>
internal sealed class BufferedChannel(IMqttChannel inner) : IMqttChannel
{
    private const int Capacity = 32 << 10;

    private readonly byte[] received = new byte[Capacity];
    private int start;
    private int end;

    public static IMqttClientAdapterFactory Factory { get; } = new AdapterFactory();

    public X509Certificate2 ClientCertificate => inner.ClientCertificate;

    public EndPoint RemoteEndPoint => inner.RemoteEndPoint;

    public EndPoint LocalEndPoint => inner.LocalEndPoint;

    public bool IsSecureConnection => inner.IsSecureConnection;

    public Task ConnectAsync(CancellationToken cancellationToken) => inner.ConnectAsync(cancellationToken);

    public Task DisconnectAsync(CancellationToken cancellationToken) => inner.DisconnectAsync(cancellationToken);

    public async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        if (start == end)
            (start, end) = (0, await inner.ReadAsync(received, 0, Capacity, cancellationToken));
        var taken = Math.Min(count, end - start);
        received.AsSpan(start, taken).CopyTo(buffer.AsSpan(offset));
        start += taken;
        return taken;
    }

    public Task WriteAsync(ReadOnlySequence<byte> buffer, bool isEndOfPacket, CancellationToken cancellationToken) =>
        inner.WriteAsync(buffer, isEndOfPacket, cancellationToken);

    public void Dispose() => inner.Dispose();

    private sealed class AdapterFactory : IMqttClientAdapterFactory
    {
        public IMqttChannelAdapter CreateClientAdapter(
            MqttClientOptions options, MqttPacketInspector packetInspector, IMqttNetLogger logger)
        {
            // MQTTnet's socket buffers of 8 kB are smaller than a loopback segment, and under load TCP then crawls at 40 kB a second.
            ((MqttClientTcpOptions)options.ChannelOptions).BufferSize = 1 << 20;
            var writer = new MqttBufferWriter(options.WriterBufferSize, options.WriterBufferSizeMax);
            var formatter = new MqttPacketFormatterAdapter(options.ProtocolVersion, writer);

            // A packet's header and payload go in one write.
            return new MqttChannelAdapter(new BufferedChannel(new MqttTcpChannel(options)), formatter, logger)
            {
                AllowPacketFragmentation = false,
            };
        }
    }
}
