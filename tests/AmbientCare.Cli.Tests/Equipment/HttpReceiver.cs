using System.Collections.Specialized;
using System.Net;

namespace AmbientCare.Cli.Tests.Equipment;

internal sealed record Received(string Path, NameValueCollection Headers, string Body, int Answer);

/// <summary>A real HTTP server on loopback, which answers every request with <see cref="Status"/>.</summary>
internal sealed class HttpReceiver : IDisposable
{
    private readonly HttpListener listener = new();

    public HttpReceiver()
    {
        listener.Prefixes.Add($"{Url}/");
        listener.Start();
        _ = ServeAsync();
    }

    public string Url { get; } = $"http://127.0.0.1:{Mosquitto.FreePort()}";

    public int Status { get; set; } = 200;

    public Inbox<Received> Requests { get; } = new();

    public void Dispose() => listener.Close();

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            try
            {
                var context = await listener.GetContextAsync();
                using var response = context.Response;
                using var body = new StreamReader(context.Request.InputStream);
                (response.StatusCode, response.RedirectLocation) = (Status, $"{Url}/elsewhere");
                Requests.Add(
                    new Received(context.Request.RawUrl!, context.Request.Headers, await body.ReadToEndAsync(), response.StatusCode));
            }
            catch (Exception error) when (error is HttpListenerException or IOException or ObjectDisposedException)
            {
                // The sender was killed in mid-request, or the test is over.
            }
        }
    }
}
