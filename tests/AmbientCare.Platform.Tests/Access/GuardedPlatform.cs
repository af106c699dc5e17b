using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Access.Tls;
using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Mqtt;
using AmbientCare.Web;
using AmbientCare.Web.Access;
using AmbientCare.Web.Api;
using AmbientCare.Web.Webhooks;
using MQTTnet;

namespace AmbientCare.Platform.Tests.Access;

/// <summary>The <see cref="Cast"/>'s homes behind the real broker and web server, in this process.</summary>
[SuppressMessage("Design", "CA1001", Justification = "xunit disposes it through IAsyncLifetime.")]
public sealed class GuardedPlatform : IAsyncLifetime
{
    public static readonly IPEndPoint AnyPort = new(IPAddress.Loopback, 0);

    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false });

    private readonly HttpWebhookSender webhooks = new(Cast.Homes, _ => null);
    private LoneHost host = null!;
    private RunningGate running = null!;

    internal Cast Cast { get; } = new();

    internal MovedClock Clock { get; } = new();

    internal EmbeddedBroker Broker { get; private set; } = null!;

    internal WebServer Web { get; private set; } = null!;

    internal IReadOnlyList<IHomeLine> Lines => host.Lines;

    internal Gatekeeper Gate => running.Gate;

    public async Task InitializeAsync()
    {
        Broker = await EmbeddedBroker.StartAsync(AnyPort, TimeProvider.System);
        host = new LoneHost(
            [.. Cast.Homes.Select(home => new HostedHome(home, new(Broker, new MemoryStore(), webhooks, TimeProvider.System)))]);
        running = new RunningGate(Cast.Accounts, host.Lines, Clock, _ => { });
        Web = await ServeAsync(Gate);
        await host.WaitUntilReadyAsync(CancellationToken.None);
        Broker.Admit(Gate);
    }

    public async Task DisposeAsync()
    {
        await Web.DisposeAsync();
        await running.DisposeAsync();
        await host.DisposeAsync();
        await Broker.DisposeAsync();
        webhooks.Dispose();
        Cast.Dispose();
    }

    /// <summary>Another web server for the same homes, as another node would have.</summary>
    internal Task<WebServer> ServeAsync(Gatekeeper? gate, ServerTls? tls = null) => WebServer.StartAsync(
        new WebSite(AnyPort, gate) { Tls = tls, Hosts = ["ward.example"] }, () => true, host.Lines,
        new DemoControls(["calm"], (_, _) => Task.CompletedTask));

    internal Task<Client> ConnectAsync(string name, Action<MqttClientOptionsBuilder>? configure = null) =>
        Client.ConnectAsync(Broker.Address.Port, name, Cast.KeyOf(name), configure);

    internal (string, string) As(string name) => ("Authorization", $"Bearer {Cast.KeyOf(name)}");

    /// <summary>A request such as <c>GET /health/live</c>, answered as soon as its headers are.</summary>
    internal Task<HttpResponseMessage> SendAsync(string line, object? body, params (string Name, string Value)[] headers) =>
        SendAsync(Web, line, body, headers);

    internal static async Task<HttpResponseMessage> SendAsync(
        WebServer to, string line, object? body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(line.Split(' ')[0]), to.Address + line.Split(' ')[1]);
        request.Content = body is null ? null : new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        return await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    internal async Task<List<JsonElement>> ListAsync(string path, string name)
    {
        using var answer = (await SendAsync($"GET /api/v1/homes/{path}", null, As(name))).EnsureSuccessStatusCode();
        return [.. (await answer.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("items").EnumerateArray()];
    }

    /// <summary>A new person, signed in: the header that their browser would send.</summary>
    internal async Task<(string, string)> SignInAsync(string name, Role role)
    {
        Cast.AddPerson(name, role);
        Gate.Refresh();
        using var answer = await SendAsync("POST /api/v1/session", new { account = name, password = Cast.Password });
        return CookiesOf(answer.EnsureSuccessStatusCode());
    }

    internal static (string, string) CookiesOf(HttpResponseMessage answer) =>
        ("Cookie", string.Join("; ", answer.Headers.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0])));
}
