using System.Globalization;
using System.Net;
using Akka.Actor;

namespace AmbientCare.Actors.Clustering;

/// <summary>Where a node of a cluster is reached. Nodes know each other by its text, so there is one spelling of each.</summary>
public sealed record NodeAddress(string Host, int Port)
{
    public bool IsLoopback => IPAddress.TryParse(Host, out var address) && IPAddress.IsLoopback(address);

    /// <summary>It means every interface, so one can listen there but not be reached there.</summary>
    public bool IsWildcard => Host is "0.0.0.0" or "[::]";

    /// <exception cref="InvalidDataException">It is not HOST:PORT.</exception>
    public static NodeAddress Parse(string text, string flag)
    {
        var colon = text.LastIndexOf(':');
        var host = text[..Math.Max(colon, 0)].ToLowerInvariant();
        var isHost = Uri.CheckHostName(host) is var kind and not UriHostNameType.Unknown
            && (kind == UriHostNameType.IPv6) == host.StartsWith('[');
        return isHost && ushort.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out var port) && port > 0
            ? new NodeAddress(host == "localhost" ? "127.0.0.1" : host, port)
            : throw new InvalidDataException($"{flag} takes HOST:PORT, such as node-1.example.org:2551, not '{text}'.");
    }

    public override string ToString() => $"{Host}:{Port}";

    internal static NodeAddress Of(Address address) => new(address.Host!, address.Port!.Value);
}
