using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Cli.Tests.Equipment;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Tests.Integrating;

/// <summary>What integrators are given must say what the platform does.</summary>
public class PublishedInterfaceTests
{
    private const string Update = "UPDATE_SCHEMAS";
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly AsyncApi api = new();

    [Fact]
    public void The_schemas_are_those_of_the_types_that_are_published()
    {
        var derived = DerivedSchemas.All()
            .ToDictionary(pair => Checkout.File("docs", "schemas", pair.Key), pair => pair.Value.ToJsonString(Readable) + "\n");
        var data = Directory.CreateDirectory(Checkout.File("docs", "schemas", "data"));
        if (Environment.GetEnvironmentVariable(Update) == "1")
        {
            Array.ForEach(data.GetFiles(), file => file.Delete());
            foreach (var (path, text) in derived)
                File.WriteAllText(path, text);
        }

        var stale = derived.Where(pair => !File.Exists(pair.Key) || File.ReadAllText(pair.Key) != pair.Value).Select(pair => pair.Key)
            .Concat(data.GetFiles().Select(file => file.FullName).Except(derived.Keys)).ToList();
        Assert.True(stale.Count == 0, $"Stale: {string.Join(", ", stale)}. If the change is meant, run this test with {Update}=1.");
    }

    [Fact]
    public void The_reference_lists_every_event_with_its_schema_and_no_other()
    {
        var listed = from line in File.ReadLines(Checkout.File("docs", "integrating.md"))
                     let row = Regex.Match(line, @"^\| (?:`([a-z]+\.[a-z-]+)`,? )+\|.*\(schemas/(data/[a-z-]+\.json)\) \|$")
                     from type in row.Groups[1].Captures
                     select $"{type} {row.Groups[2]}";
        Assert.Equal(EventCatalog.Kinds.Select(kind => $"{kind.Type} {DerivedSchemas.PathOf(kind.Data)}").Order(), listed.Order());
    }

    [Fact]
    public void Every_topic_and_signal_has_one_channel_and_every_channel_an_operation()
    {
        var topics = new Topics("h");
        string[] all =
        [
            .. Enum.GetValues<Signal>().Select(signal => topics.Reading("s", signal)), topics.Status, topics.OpenAlerts,
            topics.Event("a.b", "s"),
            topics.ResidentState("r"), topics.Commands("d"), topics.Replies("d"), topics.DeviceState("d"),
            topics.AlertRequest("a", "resolve"),
            .. new[] { "presence", "dose", "rating", "observations", "pause", "resume", "comfort" }
                .Select(what => topics.ResidentRequest("r", what)),
        ];
        var channels = api.Channels.EnumerateObject().Select(channel => channel.Name).Order().ToList();
        Assert.Equal(channels, all.Select(api.ChannelOf).Distinct().Order());
        var operations = api.Document.GetProperty("operations").EnumerateObject();
        Assert.Equal(
            channels, operations.Select(one => $"{one.Value.GetProperty("channel").GetProperty("$ref")}"["#/channels/".Length..]).Order());
    }

    [Fact]
    public void Simulated_traffic_fits_the_schemas_and_shows_every_shape_of_event()
    {
        var traffic = Traffic.Of("every-shape.yaml");
        var ours = traffic.Messages.Where(message => message.Topic.StartsWith("ambientcare/", StringComparison.Ordinal)).ToList();
        // A few of each sensor's thousands of readings will do.
        var sample = ours.GroupBy(message => message.Topic).SelectMany(same => same.Key.Contains("/sensors/") ? same.Take(10) : same);
        foreach (var message in sample)
            api.AssertDescribes(message.Topic, message.Payload);
        foreach (var post in traffic.Posts)
        {
            var schema = api.SchemaIn(post.Receiver.Id == "heartbeat" ? "heartbeat.json" : "event.json");
            schema.AssertAccepts(AsyncApi.Read(post.Body), post.Receiver.Id);
        }

        var types = ours.Where(message => message.LevelFromEnd(3) == "events").Select(message => message.LevelFromEnd(2)).ToHashSet();
        Assert.Empty(types.Except(EventCatalog.Types));
        Assert.Empty(EventCatalog.Kinds.GroupBy(kind => kind.Data)
            .Where(shape => !shape.Any(kind => types.Contains(kind.Type))).Select(shape => shape.Key));
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("vda5050-delivery.yaml")]
    [InlineData("vda5050-called-back.yaml")]
    public void Both_ends_of_a_simulated_robots_traffic_fit_the_VDA_5050_schemas(string scenario)
    {
        var topics = Traffic.Of(scenario).Messages.Where(message => message.Topic.StartsWith("uagv/", StringComparison.Ordinal))
            .ToLookup(message => message.LevelFromEnd(1));
        Assert.Equal(4, topics.Count);
        foreach (var topic in topics)
        {
            var schema = Schemas.Load(Checkout.Shared("vda5050", $"{topic.Key}.schema"));
            Assert.All(topic, message => schema.AssertAccepts(AsyncApi.Read(message.Payload), topic.Key));
        }
    }

    [Theory]
    [InlineData("""{ "sensor": "s" }""", true)]
    [InlineData("""{ "sensor": 1 }""", false)]
    [InlineData("""{ "sensor": "s", "unlisted": 1 }""", false)]
    public void An_event_is_held_to_the_data_of_its_type(string data, bool fits)
    {
        var happened = new Step("h", "test", DateTimeOffset.UnixEpoch, 0)
            .Emit(EventTypes.ResidentCalled, new About("ada"), JsonElement.Parse(data));
        Assert.Equal(fits, api.SchemaOf("event")!.Accepts(Wire.ToElement(happened)));
    }

    [Theory]
    [InlineData("rr", """{ "values": [812, 790] }""", true)]
    [InlineData("rr", """{ "values": [0.812] }""", false)]
    [InlineData("ppg", """{ "values": [1] }""", false)]
    [InlineData("acc", """{ "offsets": [0], "channels": { "x": [0], "y": [1], "z": [0] } }""", true)]
    [InlineData("acc", """{ "rate": 32, "channels": { "x": [0] } }""", false)]
    [InlineData("eeg", """{ "rate": 128, "channels": { "Fp1": [3] } }""", true)]
    [InlineData("temperature", """{ "value": 99.1, "unit": "F" }""", true)]
    [InlineData("temperature", """{ "value": 37, "time": "noon" }""", false)]
    [InlineData("consciousness", "V", true)]
    [InlineData("consciousness", "X", false)]
    [InlineData("call", "true", true)]
    [InlineData("call", "{}", false)]
    public void The_schemas_and_the_platform_agree_on_what_a_reading_is(string signal, string payload, bool fits)
    {
        var topic = $"ambientcare/h/sensors/s/{signal}";
        Assert.Equal(fits, api.SchemaOf(api.ChannelOf(topic))!.Accepts(AsyncApi.Read(Encoding.UTF8.GetBytes(payload))));
        var scenario = ScenarioFile.Parse(
            $$"""
            home:
              home: h
              rooms: [{ id: r }]
              residents: [{ id: ada, room: r }]
              sensors: [{ id: s, resident: ada, signals: [{{signal}}] }]
            duration: 2s
            steps: [{ at: 1s, publish: {{topic}}, payload: '{{payload}}' }]
            expect: [{ event: reading.refused, count: {{(fits ? 0 : 1)}} }]
            """,
            "reading.yaml");
        Assert.Empty(ScenarioRun.Run(scenario).Failures);
    }

    private sealed class Traffic : RunObserver
    {
        public List<BusMessage> Messages { get; } = [];

        public List<WebhookPost> Posts { get; } = [];

        public static Traffic Of(string scenario)
        {
            var traffic = new Traffic();
            ScenarioRun.Run(ScenarioFile.Load(Checkout.File("simulators", "scenarios", "equipment", scenario)), traffic);
            return traffic;
        }

        public override void Published(Publication publication) => Messages.Add(publication.Message);

        public override void Posted(TimeSpan at, WebhookPost post, bool taken) => Posts.Add(post);
    }
}
