using AmbientCare.Care.Webhooks;

namespace AmbientCare.Web.Webhooks;

/// <summary>Posts over HTTP. It follows no redirect, so a signed alert goes only where the home file says.</summary>
public sealed class HttpWebhookSender : IWebhookSender, IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) })
    {
        Timeout = TimeSpan.FromSeconds(10),
    };

    public void Post(WebhookPost post, Action<string?> done) => _ = PostAsync(post, done);

    public void Dispose() => client.Dispose();

    private async Task PostAsync(WebhookPost post, Action<string?> done)
    {
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, post.Url) { Content = new ByteArrayContent(post.Body) };
            foreach (var (name, value) in post.Headers)
                _ = request.Headers.TryAddWithoutValidation(name, value) || request.Content.Headers.TryAddWithoutValidation(name, value);
            using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            done(response.IsSuccessStatusCode ? null : $"it answered {(int)response.StatusCode}");
        }
        catch (Exception error)
        {
            done(error is TaskCanceledException ? "it did not answer in time" : error.Message);
        }
    }
}
