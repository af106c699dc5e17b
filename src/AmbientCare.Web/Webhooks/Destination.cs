using System.Net.Http.Headers;
using System.Text;
using AmbientCare.Care.Webhooks;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Web.Webhooks;

/// <summary>A receiver with its secrets looked up. It is no record, so that nothing prints them.</summary>
internal sealed class Destination
{
    private const int ShortestSecret = 16;

    private readonly Uri? url;
    private readonly WebhookSignature? signature;
    private readonly AuthenticationHeaderValue? authorization;

    public Destination(Receiver receiver, Func<string, string?> environment, Mistakes mistakes)
    {
        T? Look<T>(SecretName? name, Func<string, T?> parse, string needed) where T : class
        {
            // A secret that was read from a file often ends in a line break.
            var text = name is null ? null : environment(name.Variable)?.Trim();
            var value = text is { Length: > 0 } ? parse(text) : null;
            var problem = text is null ? "not set" : "unusable";
            if (name is not null && value is null)
                mistakes.Add(name.Place, $"the environment variable {name.Variable} is {problem}. Set it to {needed}.");
            return value;
        }

        url = receiver.Url ?? Look(receiver.SecretUrl, Receiver.ParseUrl, "an address that starts with https:// or http://");
        signature = Look(
            receiver.SigningSecret, ParseSecret, $"{ShortestSecret} or more random characters, or whsec_ and as many in base 64");
        authorization = Look(receiver.Token, ParseToken, "the receiver's access token")
            ?? (url?.UserInfo is { Length: > 0 } login ? Basic(login) : null);
    }

    public HttpRequestMessage RequestFor(WebhookPost post)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = new ByteArrayContent(post.Body) };
        request.Headers.Authorization = authorization;
        request.Headers.UserAgent.ParseAdd("AmbientCare");
        var timestamp = $"{post.Time.ToUnixTimeSeconds()}";
        request.Headers.Add(WebhookSignature.IdHeader, post.Id);
        request.Headers.Add(WebhookSignature.TimestampHeader, timestamp);
        if (signature is not null)
            request.Headers.Add(WebhookSignature.SignatureHeader, signature.Sign(post.Id, timestamp, post.Body));
        foreach (var (name, value) in post.Headers)
            _ = request.Headers.TryAddWithoutValidation(name, value) || request.Content.Headers.TryAddWithoutValidation(name, value);
        return request;
    }

    private static WebhookSignature? ParseSecret(string text)
    {
        try
        {
            return text.Length >= ShortestSecret ? new WebhookSignature(text) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static AuthenticationHeaderValue? ParseToken(string text) => text.All(c => c is > ' ' and <= '~') ? new("Bearer", text) : null;

    private static AuthenticationHeaderValue Basic(string login) =>
        new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(login))));
}
