using System.Buffers;
using System.Buffers.Text;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace AmbientCare.Benchmarks.Load;

/// <summary>
/// A gateway that publishes at QoS 0, many readings to a write. A client library would take as much of the two cores as the platform does.
/// </summary>
internal sealed class RawPublisher : IDisposable
{
    private const int TimeLength = 28;

    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
    private readonly ArrayBufferWriter<byte> buffer = new();

    public RawPublisher(int port, string client)
    {
        socket.Connect(IPAddress.Loopback, port);

        // MQTT 3.1.1 CONNECT, with a clean session and the longest keep-alive.
        var id = Encoding.UTF8.GetBytes(client);
        socket.Send([0x10, (byte)(12 + id.Length), 0, 4, .. "MQTT"u8, 4, 2, 0xFF, 0xFF, 0, (byte)id.Length, .. id]);
        var answer = new byte[4];
        if (socket.Receive(answer) != 4 || answer is not [0x20, 2, 0, 0])
            throw new IOException("The broker refused the generator.");
    }

    private static ReadOnlySpan<byte> BeforeTime => "{\"time\":\""u8;

    public void Add(byte[] topic, DateTime timeUtc, byte[] afterTime)
    {
        buffer.Write([(byte)0x30]);
        for (var left = 2 + topic.Length + BeforeTime.Length + TimeLength + 1 + afterTime.Length; left > 0; left >>= 7)
            buffer.Write([(byte)((left & 127) | (left > 127 ? 128 : 0))]);
        buffer.Write([(byte)0, (byte)topic.Length]);
        buffer.Write(topic);
        buffer.Write(BeforeTime);
        Utf8Formatter.TryFormat(timeUtc, buffer.GetSpan(TimeLength), out var written, 'O');
        buffer.Advance(written);
        buffer.Write("\""u8);
        buffer.Write(afterTime);
    }

    public void Flush()
    {
        if (buffer.WrittenCount > 0)
            socket.Send(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    public void Dispose() => socket.Dispose();
}
