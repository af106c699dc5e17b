using System.Globalization;

namespace AmbientCare.Cli.Tests.Running;

public sealed class MetricsTests : IDisposable
{
    private const string Home = """
        home: h
        rooms: [{ id: room-1 }]
        residents: [{ id: ottoline, name: Ottoline Quill, room: room-1 }]
        sensors: [{ id: pendant, resident: ottoline, signals: [call, temperature] }]
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Metrics_count_intake_refusals_decisions_and_responses_and_hold_nothing_about_anyone()
    {
        await using var platform = await RunningPlatform.StartAsync(folder.Write("h.yaml", Home), folder.PathOf("data"));
        using var probe = await Probe.ConnectAsync(platform.MqttPort);
        await probe.PublishAsync("ambientcare/h/sensors/pendant/temperature", "36.8");
        await probe.PublishAsync("ambientcare/h/sensors/pendant/temperature", "warm");
        await probe.PublishAsync("ambientcare/h/sensors/pendant/call", "true");
        var alert = (await probe.WaitForEventAsync("alert.raised")).Data.GetProperty("alert");
        await probe.PublishAsync($"ambientcare/h/staff/alerts/{alert}/acknowledge", "{}");
        await probe.WaitForEventAsync("alert.acknowledged");

        using var http = new HttpClient();
        var text = await http.GetStringAsync($"{platform.HttpAddress}/metrics");

        double Value(string name, string label) => text.Split('\n')
            .Where(line => line.StartsWith($"ambientcare_{name}{{", StringComparison.Ordinal) && line.Contains(label))
            .Select(line => double.Parse(line[(line.IndexOf('}') + 2)..].Split(' ')[0], CultureInfo.InvariantCulture)).Single();
        Assert.Equal(2, Value("readings_total", "signal=\"temperature\""));
        Assert.Equal(1, Value("readings_refused_total", "cause=\"malformed\""));
        Assert.Equal(1, Value("alerts_total", "priority=\"high\""));
        Assert.Equal(1, Value("alert_response_seconds_count", "response=\"acknowledged\""));
        Assert.InRange(Value("decision_seconds_count", "home=\"h\""), 3, 4);
        Assert.Equal(0, Value("queue_depth", "queue=\"readings\""));
        Assert.Equal(0, Value("store_failing", "home=\"h\""));
        Assert.All(["ottoline", "Quill", "pendant", "room-1"], secret => Assert.DoesNotContain(secret, text));
    }
}
