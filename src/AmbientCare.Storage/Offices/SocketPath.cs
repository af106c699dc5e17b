using System.Net.Sockets;
using System.Text;

namespace AmbientCare.Storage.Offices;

internal static class SocketPath
{
    /// <summary>The shortest of the limits that Linux, macOS and Windows put on a socket's path.</summary>
    private const int LongestBytes = 103;

    public static string Of(string folder, string home) => Path.GetFullPath(Path.Combine(folder, $"{home}.sock"));

    /// <summary>
    /// Binds or connects a new socket. A path that is too long is reached through a link that lasts only for that moment.
    /// </summary>
    public static Socket Open(string path, Action<Socket, UnixDomainSocketEndPoint> attach)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        var shortcut = Encoding.UTF8.GetByteCount(path) > LongestBytes ? Directory.CreateTempSubdirectory() : null;
        try
        {
            var folder = Path.GetDirectoryName(path)!;
            var through = shortcut is null ? folder : Directory.CreateSymbolicLink(Path.Combine(shortcut.FullName, "d"), folder).FullName;
            attach(socket, new UnixDomainSocketEndPoint(Path.Combine(through, Path.GetFileName(path))));
            return socket;
        }
        catch (Exception error) when (error is SocketException or ArgumentOutOfRangeException)
        {
            socket.Dispose();
            throw new IOException($"{path}: {error.Message}", error);
        }
        finally
        {
            // This removes the link, and does not follow it.
            shortcut?.Delete(recursive: true);
        }
    }
}
