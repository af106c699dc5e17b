using System.Collections.Concurrent;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Webhooks;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Web.Webhooks;

/// <summary>Posts over HTTP. It follows no redirect, so a signed alert goes only where the home file says.</summary>
public sealed class HttpWebhookSender : IWebhookSender, IDisposable
{
    private readonly ConcurrentDictionary<Receiver, Destination> destinations = [];
    private readonly Func<string, string?> environment;
    private readonly HttpClient client;

    /// <inheritdoc cref="Admit"/>
    public HttpWebhookSender(IEnumerable<Home> homes, Func<string, string?> environment)
    {
        this.environment = environment;
        Admit(homes);
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        };
        client = new HttpClient(handler) { Timeout = TimeSpan.FromSeconds(10) };
    }

    /// <summary>Looks up the secrets of these homes' receivers.</summary>
    /// <exception cref="InvalidDataException">A variable that a home file names is not set, or is unusable.</exception>
    public void Admit(IEnumerable<Home> homes)
    {
        var mistakes = new Mistakes();
        var found = homes.SelectMany(home => home.Receivers).Distinct()
            .ToDictionary(receiver => receiver, receiver => new Destination(receiver, environment, mistakes));
        mistakes.ThrowIfAny();
        foreach (var (receiver, destination) in found)
            destinations[receiver] = destination;
    }

    public void Post(WebhookPost post, Action<string?> done) => _ = Task.Run(async () => done(await TryAsync(post)));

    public void Dispose() => client.Dispose();

    /// <summary>Never an exception's own message, which names the host and so may give away a secret address.</summary>
    private static string Explain(Exception error) => error switch
    {
        TaskCanceledException => "it did not answer in time",
        HttpRequestException { HttpRequestError: HttpRequestError.NameResolutionError } => "its name could not be looked up",
        HttpRequestException { HttpRequestError: HttpRequestError.ConnectionError } => "it could not be connected to",
        HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
            "its certificate or encryption was not accepted",
        _ => "the connection broke",
    };

    private async Task<string?> TryAsync(WebhookPost post)
    {
        try
        {
            using var request = destinations[post.Receiver].RequestFor(post);
            using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            return response.IsSuccessStatusCode ? null : $"it answered {(int)response.StatusCode}";
        }
        catch (Exception error)
        {
            return Explain(error);
        }
    }
}
