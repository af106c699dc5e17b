using System.Diagnostics;
using System.Net;
using System.Text.Json;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>A real <c>ambientcare run</c> that can be killed and started again at the same address.</summary>
internal sealed class Node(string host, ProcessStartInfo command) : IAsyncDisposable
{
    private RunningProcess? process;

    public string Host => host;

    public ProcessStartInfo Command => command;

    public RunningProcess Process => process!;

    public HttpClient Http { get; } = new() { BaseAddress = new Uri($"http://{host}:8080"), Timeout = TimeSpan.FromSeconds(30) };

    /// <summary>What it has said since it was last started.</summary>
    public string Said => $"{host} said:\n{string.Join('\n', process?.Lines.Items.TakeLast(40) ?? [])}";

    public static Node Open(string host, params string[] arguments) =>
        new(host, Tool.Command(["run", "--open", "--listen", host, .. arguments]));

    public async Task LaunchAsync()
    {
        if (process is not null)
            await process.DisposeAsync();
        process = new RunningProcess(command);
    }

    public async Task StartAsync()
    {
        await LaunchAsync();
        await SaysAsync("Ready: ");
    }

    public Task<string> SaysAsync(string words, int count = 1) =>
        Process.Lines.WaitForAsync(line => line.Contains(words, StringComparison.Ordinal), count);

    /// <summary>Null if nothing listens.</summary>
    public async Task<HttpStatusCode?> StatusOfAsync(string path)
    {
        try
        {
            using var response = await Http.GetAsync(path);
            return response.StatusCode;
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    public Task AnswersAsync(string path, HttpStatusCode status = HttpStatusCode.OK) =>
        Machine.UntilAsync(async () => await StatusOfAsync(path) == status, () => $"{path} never gave {status}. {Said}");

    public async Task<List<Alert>> OpenAlertsAsync(string home) => (await ListAsync<Alert>($"/api/v1/homes/{home}/alerts")).Items;

    /// <summary>The whole log, as an integrator would catch up on it.</summary>
    public async Task<List<CloudEvent>> ReadLogAsync(string home)
    {
        List<CloudEvent> log = [];
        for (var after = "0"; after is not null;)
        {
            (var items, after) = await ListAsync<CloudEvent>($"/api/v1/homes/{home}/events?after={after}");
            log.AddRange(items);
        }

        return log;
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        if (process is not null)
            await process.DisposeAsync();
    }

    /// <summary>Asks again while the home is away, as any client should.</summary>
    private async Task<Listing<T>> ListAsync<T>(string path)
    {
        var body = "";
        await Machine.UntilAsync(
            async () =>
            {
                using var response = await Http.GetAsync(path);
                body = await response.Content.ReadAsStringAsync();
                return response.StatusCode != HttpStatusCode.ServiceUnavailable && response.EnsureSuccessStatusCode() is not null;
            },
            () => $"{body} {Said}");
        return JsonSerializer.Deserialize<Listing<T>>(body, Wire.Options)!;
    }

    private sealed record Listing<T>(List<T> Items, string? Next);
}
