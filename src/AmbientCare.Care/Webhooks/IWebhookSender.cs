using AmbientCare.Care.Log;

namespace AmbientCare.Care.Webhooks;

/// <summary>The port to HTTP receivers outside the platform. It alone knows the secrets, so no event or state can hold one.</summary>
public interface IWebhookSender
{
    /// <summary>
    /// Returns at once, and calls <paramref name="done"/> exactly once: with null if the receiver took it, or else with why not.
    /// </summary>
    void Post(WebhookPost post, Action<string?> done);
}

/// <summary>
/// One try at one HTTP POST. Every try of a message has the same <paramref name="Id"/>, which its <see cref="PostEnded"/> gives.
/// </summary>
public sealed record WebhookPost(
    string Id, Receiver Receiver, DateTimeOffset Time, IReadOnlyDictionary<string, string> Headers, byte[] Body);

/// <summary>Handed to the decider that asked for the post.</summary>
public sealed record PostEnded(string Id, string? Failure) : IHandover;
