using System.Buffers;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using MQTTnet.Channel;

namespace AmbientCare.Mqtt.Serving;

/// <summary>
/// A client's bytes. MQTTnet allocates whatever length a packet claims, up to 256 MB, so this follows the framing and ends the
/// connection before such a length reaches it. It also reads ahead, where MQTTnet would ask the socket three times for each packet.
/// </summary>
internal sealed class PacketStream(Socket socket, Stream stream) : IMqttChannel
{
    public const int LargestPacket = 4 << 20;

    /// <summary>What a stranger can make the broker hold.</summary>
    public const int LargestConnect = 128 << 10;

    private readonly byte[] ahead = new byte[1024];
    private ReadOnlyMemory<byte> unread;
    private int limit = LargestConnect;
    private int headerBytes;
    private long claimed;
    private long bodyLeft;

    public EndPoint RemoteEndPoint { get; } = socket.RemoteEndPoint!;

    public EndPoint LocalEndPoint { get; } = socket.LocalEndPoint!;

    public bool IsSecureConnection => stream is SslStream;

    public X509Certificate2 ClientCertificate => null!;

    public Task ConnectAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task DisconnectAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    /// <summary>Gives 0, the end of the stream, once the connection is lost or a packet is too large.</summary>
    public async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        try
        {
            if (unread.IsEmpty && count >= ahead.Length)
                return Follow(buffer.AsSpan(offset, await stream.ReadAsync(buffer.AsMemory(offset, count), cancellationToken)));
            if (unread.IsEmpty)
                unread = ahead.AsMemory(0, await stream.ReadAsync(ahead, cancellationToken));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return 0;
        }

        var given = unread[..Math.Min(count, unread.Length)];
        unread = unread[given.Length..];
        given.CopyTo(buffer.AsMemory(offset));
        return Follow(given.Span);
    }

    public async Task WriteAsync(ReadOnlySequence<byte> buffer, bool isEndOfPacket, CancellationToken cancellationToken) =>
        await stream.WriteAsync(buffer.IsSingleSegment ? buffer.First : buffer.ToArray(), cancellationToken);

    public void Dispose() => stream.Dispose();

    /// <summary>A packet is a byte of flags, its length in up to four bytes of seven bits each, and then that many bytes.</summary>
    private int Follow(ReadOnlySpan<byte> bytes)
    {
        for (var at = 0; at < bytes.Length;)
        {
            if (bodyLeft > 0)
            {
                var passed = (int)Math.Min(bodyLeft, bytes.Length - at);
                (at, bodyLeft) = (at + passed, bodyLeft - passed);
                continue;
            }

            var next = bytes[at++];
            if (headerBytes++ == 0)
                continue;
            claimed |= (long)(next & 0x7F) << (7 * (headerBytes - 2));
            if (claimed + headerBytes > limit || headerBytes > 5)
            {
                Dispose();
                throw new IOException($"A packet is over the limit of {limit} bytes.");
            }

            if (next < 0x80)
                (bodyLeft, claimed, headerBytes, limit) = (claimed, 0, 0, LargestPacket);
        }

        return bytes.Length;
    }
}
