using AmbientCare.Care.Log;

namespace AmbientCare.Care.Webhooks;

/// <summary>The port to HTTP receivers outside the platform.</summary>
public interface IWebhookSender
{
    /// <summary>Returns at once, and calls <paramref name="done"/> exactly once: with null if the receiver took it, or else with why not.</summary>
    void Post(WebhookPost post, Action<string?> done);
}

/// <summary>One try at one HTTP POST. <paramref name="Id"/> comes back in its <see cref="PostEnded"/>.</summary>
public sealed record WebhookPost(string Id, Uri Url, IReadOnlyDictionary<string, string> Headers, byte[] Body);

/// <summary>Handed to the decider that asked for the post.</summary>
public sealed record PostEnded(string Id, string? Failure) : IHandover;
