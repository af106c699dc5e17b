using System.Net;
using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Cli.Tests.Equipment;

namespace AmbientCare.Cli.Tests.Api;

public sealed class ApiTests : IAsyncLifetime
{
    private ServedHome home = null!;

    public async Task InitializeAsync() => home = await ServedHome.StartAsync();

    public async Task DisposeAsync() => await home.DisposeAsync();

    [Fact]
    public async Task An_alert_is_acknowledged_and_resolved_with_no_body_and_each_answer_outlives_a_kill()
    {
        var (first, second) = (await home.CallAsync("ada"), await home.CallAsync("bo"));

        Assert.Equal(HttpStatusCode.OK, (await home.PostAsync($"alerts/{first}/acknowledge")).Status);
        await home.RestartAsync();

        var page = await home.GetAsync("alerts?limit=1");
        var last = await home.GetAsync($"alerts?limit=1&after={page["next"]}");
        Assert.Equal([$"{second} open", $"{first} acknowledged"],
            page.Items.Concat(last.Items).Select(alert => Fields(alert, "id", "status")));
        Assert.Equal(JsonValueKind.Null, last.Json.GetProperty("next").ValueKind);

        Assert.Equal(HttpStatusCode.OK, (await home.PostAsync($"alerts/{first}/resolve")).Status);
        Assert.Equal([$"{second} {ServedHome.Markup}"],
            (await home.GetAsync("alerts")).Items.Select(alert => Fields(alert, "alert", "name")));
    }

    [Fact]
    public async Task A_poller_carries_on_from_the_end_of_the_log_and_a_stream_from_its_last_id()
    {
        await home.CallAsync("ada");
        var caughtUp = await home.GetAsync("events?type=resident.called&subject=&after=");
        var idle = await home.GetAsync($"events?type=resident.called&after={caughtUp["next"]}");
        await using var live = await home.StreamAsync("type=resident.*");
        await home.CallAsync("bo");
        var news = await home.GetAsync($"events?type=resident.called&after={idle["cursor"]}");

        Assert.Equal(["1.0 ada"], caughtUp.Items.Select(happened => Fields(happened, "specversion", "subject")));
        Assert.Equal((0, ""), (idle.Items.Count, idle["next"]));
        Assert.Equal(["bo"], news.Items.Select(happened => Fields(happened, "subject")));

        var heard = await NextAsync(live);
        Assert.Equal(news.Items[0].GetProperty("id").GetString(), JsonElement.Parse(heard.Data).GetProperty("id").GetString());

        await home.SendAsync("staff/residents/ada/presence", "away");
        await home.Mqtt.WaitForEventAsync("resident.away");
        await home.RestartAsync();
        await using var resumed = await home.StreamAsync("type=resident.*&after=0", heard.EventId);
        Assert.Equal("resident.away", Fields(JsonElement.Parse((await NextAsync(resumed)).Data), "type"));
    }

    [Fact]
    public async Task Whatever_cannot_be_done_is_a_problem_that_says_why()
    {
        var alert = await home.CallAsync("ada");
        (Task<Answer> Asked, int Status, string Detail)[] cases =
        [
            (home.GetAsync("../oak/alerts"), 404, "No home has the id 'oak'"),
            (home.GetAsync("residents/nobody"), 404, "No resident"),
            (home.GetAsync("nothing"), 404, "openapi"),
            (home.GetAsync($"alerts/{alert}/resolve"), 405, "openapi"),
            (home.GetAsync("residents?limit=1001"), 400, "from 1 to 1000"),
            (home.GetAsync("devices?after=12"), 400, "not a cursor"),
            (home.GetAsync("events?after=-1"), 400, "not a cursor"),
            (home.GetAsync("events/stream?after=99999"), 400, "past the end"),
            (home.GetAsync("events?type=alert.rased"), 400, "alert.raised"),
            (home.GetAsync("residents/ada/trends?span=year"), 400, "hour, day, week"),
            (home.PostAsync("alerts/0123/acknowledge"), 404, "No open alert"),
            (home.PostAsync("residents/%2B/presence", "away"), 404, "No resident"),
            (home.PostAsync($"alerts/{alert}/shelve", """{"for": "9h"}"""), 422, "up to 15m"),
            (home.PostAsync($"alerts/{alert}/resolve", """{"note": """), 422, "not valid JSON"),
            (home.PostAsync($"alerts/{alert}/resolve", new string(' ', 20_000)), 413, "16,384 bytes"),
            (home.PostAsync("residents/ada/observations", """{"by": "kim", "spo2": 7}"""), 422, "Nothing was recorded"),
        ];

        foreach (var (asked, status, detail) in cases)
        {
            var answer = await asked;
            Assert.Contains(detail, answer["detail"]);
            Assert.Equal((status, "application/problem+json", $"{status}"), ((int)answer.Status, answer.MediaType, answer["status"]));
        }

        Assert.Equal("open", (await home.GetAsync($"alerts/{alert}"))["status"]);
    }

    [Fact]
    public async Task Every_route_that_reads_answers_as_the_OpenAPI_document_says()
    {
        var alert = await home.CallAsync("ada");
        await home.PostAsync($"alerts/{alert}/acknowledge");
        await home.PostAsync("residents/ada/observations", """{"by": "kim", "temperature": 38.4}""");
        await home.PostAsync("residents/ada/dose", """{"item": "paracetamol-500"}""");
        await home.PostAsync("residents/bo/pause", """{"by": "kim", "for": "1h", "reason": "Bath"}""");
        var text = (await home.GetAsync("/openapi/v1.json")).Json.GetRawText();
        var document = JsonNode.Parse(text.Replace("#/components/schemas/", "#/$defs/"))!;
        var routes = (
            from path in document["paths"]!.AsObject()
            let schema = path.Value!["get"]?["responses"]!["200"]!["content"]?["application/json"]?["schema"]
            where schema is not null
            select (Path: path.Key, Schema: schema.DeepClone())).ToList();
        using var folder = new ScratchFolder();

        foreach (var (path, schema) in routes)
        {
            schema["$defs"] = document["components"]!["schemas"]!.DeepClone();
            var answer = await home.GetAsync(path.Replace("{home}", "elm").Replace("{resident}", "ada").Replace("{alert}", alert));
            Assert.Equal((path, HttpStatusCode.OK), (path, answer.Status));
            var loaded = Schemas.Load(folder.Write("schema.json", schema.ToJsonString()));
            loaded.AssertAccepts(answer.Json, path);
            Assert.False(loaded.Accepts(JsonElement.Parse("{}")), $"The schema of {path} asks for nothing.");
        }

        Assert.Superset(
            new HashSet<string> { "residents", "alerts", "events", "devices" },
            routes.Select(route => route.Path.Split('/')[^1]).ToHashSet());
        Assert.DoesNotContain(document["paths"]!.AsObject(), path => path.Key.Contains("demo"));
    }

    private static string Fields(JsonElement json, params string[] keys) => string.Join(' ', keys.Select(key => json.GetProperty(key)));

    private static async Task<SseItem<string>> NextAsync(Stream stream)
    {
        using var patience = new CancellationTokenSource(Tool.Patience);
        return await SseParser.Create(stream).EnumerateAsync(patience.Token).FirstAsync(patience.Token);
    }
}
