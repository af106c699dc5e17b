using System.Net;
using System.Text.Json;

namespace AmbientCare.Cli.Tests.Api;

internal sealed record Answer(HttpStatusCode Status, string? MediaType, JsonElement Json)
{
    public List<JsonElement> Items => [.. Json.GetProperty("items").EnumerateArray()];

    public string this[string key] => Json.GetProperty(key).ToString();
}

/// <summary>A real platform with one small home, and the means to press its buttons and use its API.</summary>
internal sealed class ServedHome : IAsyncDisposable
{
    public const string Markup = """<img src=x onerror="document.title='run'"> $& <b>Bo</b>""";

    public const string HomeText = $$"""
        home: elm
        timezone: Asia/Kathmandu
        rooms: [{ id: depot, position: [0, 0] }, { id: room-1, position: [5, 0] }, { id: room-2, position: [10, 0] }]
        residents:
          - id: ada
            name: Ada Whitlock
            room: room-1
            medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: nurse }]
          - id: bo
            name: >-
              {{Markup}}
            room: room-2
        sensors:
          - { id: ada-button, resident: ada, signals: [call] }
          - { id: ada-spot, resident: ada, signals: [temperature] }
          - { id: bo-button, resident: bo, signals: [call] }
          - { id: bo-spot, resident: bo, signals: [temperature] }
        devices: [{ id: robot-1, kind: robot, room: depot }]
        """;

    private readonly ScratchFolder folder = new();
    private readonly HttpClient http = new();
    private RunningPlatform platform = null!;

    public string Address => platform.HttpAddress;

    public Probe Mqtt { get; private set; } = null!;

    public string HomeFile => folder.PathOf("elm.yaml");

    public static async Task<ServedHome> StartAsync(string homeText = HomeText, string? secondHome = null)
    {
        var served = new ServedHome();
        served.folder.Write("elm.yaml", homeText);
        await served.RunAsync(secondHome is null ? [] : [served.folder.Write("second.yaml", secondHome)]);
        return served;
    }

    public Task KillAsync() => platform.Process.KillAsync();

    /// <summary>Starts it again, on the same port and with the same data.</summary>
    public async Task RestartAsync()
    {
        Mqtt.Dispose();
        await platform.DisposeAsync();
        await RunAsync($"--http-port={new Uri(Address).Port}");
    }

    public Task SendAsync(string topic, string payload) => Mqtt.PublishAsync($"ambientcare/elm/{topic}", payload);

    /// <summary>Presses a resident's button, and gives the id of their alert.</summary>
    public async Task<string> CallAsync(string resident)
    {
        bool IsTheirs(Heard heard) => heard.Topic.EndsWith($"/alert.raised/{resident}", StringComparison.Ordinal);
        var earlier = Mqtt.Messages.Items.Count(IsTheirs);
        await SendAsync($"sensors/{resident}-button/call", "true");
        return (await Mqtt.Messages.WaitForAsync(IsTheirs, earlier + 1)).Data.GetProperty("alert").GetString()!;
    }

    public Task<Answer> GetAsync(string path) => AskAsync(new HttpRequestMessage(HttpMethod.Get, Url(path)));

    public Task<Answer> PostAsync(string path, string? body = null) =>
        AskAsync(new HttpRequestMessage(HttpMethod.Post, Url(path)) { Content = body is null ? null : new StringContent(body) });

    public async Task<Stream> StreamAsync(string query, string? lastEventId = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Url($"events/stream?{query}"));
        request.Headers.TryAddWithoutValidation("Last-Event-ID", lastEventId ?? "");
        var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal("text/event-stream", response.Content.Headers.ContentType?.MediaType);
        return await response.Content.ReadAsStreamAsync();
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        Mqtt.Dispose();
        await platform.DisposeAsync();
        folder.Dispose();
    }

    private Uri Url(string path) => new(new Uri($"{Address}/api/v1/homes/elm/"), path);

    private async Task RunAsync(params string[] flags)
    {
        platform = await RunningPlatform.StartAsync(HomeFile, folder.PathOf("data"), flags);
        Mqtt = await Probe.ConnectAsync(platform.MqttPort);
    }

    private async Task<Answer> AskAsync(HttpRequestMessage request)
    {
        using var sent = request;
        using var response = await http.SendAsync(sent);
        var json = JsonElement.Parse(await response.Content.ReadAsStringAsync());
        return new(response.StatusCode, response.Content.Headers.ContentType?.MediaType, json);
    }
}
