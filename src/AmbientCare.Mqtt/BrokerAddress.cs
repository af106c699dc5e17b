namespace AmbientCare.Mqtt;

/// <summary>Where a broker is, and how to sign in to it.</summary>
public sealed record BrokerAddress(string Host, int Port, bool Tls = false, string? User = null, string? Password = null)
{
    public BrokerTrust? Trust { get; init; }

    /// <exception cref="InvalidDataException">It is not such a URL. The message does not repeat it, as it may hold a password.</exception>
    public static BrokerAddress Parse(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("mqtt" or "mqtts") || uri.IdnHost.Length == 0)
        {
            throw new InvalidDataException(
                "--broker takes mqtt://HOST:PORT or mqtts://HOST:PORT, with USER:PASSWORD@ before the host if needed.");
        }

        var tls = uri.Scheme == "mqtts";
        var credentials = uri.UserInfo.Length == 0 ? [] : uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        return new(uri.IdnHost, uri.Port > 0 ? uri.Port : tls ? 8883 : 1883, tls, credentials.ElementAtOrDefault(0),
            credentials.ElementAtOrDefault(1));
    }

    public override string ToString() => $"{(Tls ? "mqtts" : "mqtt")}://{(Host.Contains(':') ? $"[{Host}]" : Host)}:{Port}";
}
