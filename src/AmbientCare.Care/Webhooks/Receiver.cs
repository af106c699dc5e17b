using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Webhooks;

/// <summary>An environment variable that holds a secret, and the <paramref name="Place"/> where the home file names it.</summary>
public sealed record SecretName(string Variable, Place Place);

/// <summary>Somewhere to post to: either a plain <see cref="Url"/>, or one that is itself a secret.</summary>
public sealed record Receiver(string Id)
{
    public Uri? Url { get; init; }

    public SecretName? SecretUrl { get; init; }

    /// <summary>Signs each post.</summary>
    public SecretName? SigningSecret { get; init; }

    /// <summary>Is sent as a bearer token.</summary>
    public SecretName? Token { get; init; }

    public static Uri? ParseUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url : null;
}

public enum WebhookFormat
{
    Cloudevents,
    Ntfy,
}

/// <summary>
/// A receiver of alerts. With <paramref name="Notify"/>, only of those that have climbed to one of these links of the chain.
/// </summary>
public sealed record Webhook(Receiver Receiver, WebhookFormat Format, IReadOnlyList<string> Notify, Priority LeastPriority);

public sealed record Heartbeat(Receiver Receiver, TimeSpan Every);
