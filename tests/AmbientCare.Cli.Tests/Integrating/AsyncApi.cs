using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AmbientCare.Care.Yaml;
using AmbientCare.Cli.Tests.Equipment;
using Json.Schema;

namespace AmbientCare.Cli.Tests.Integrating;

/// <summary>
/// Holds messages against <c>docs/asyncapi.yaml</c> as an integrator's tools would, save that no unlisted key is let through.
/// </summary>
internal sealed partial class AsyncApi
{
    private readonly SchemaRegistry registry = new();
    private readonly Dictionary<string, JsonSchema> schemas = [];
    private readonly List<(string Name, Regex Address)> addresses;

    public AsyncApi()
    {
        registry.Fetch = (uri, _) =>
            JsonSchema.FromText(Closed(JsonNode.Parse(File.ReadAllText(uri.LocalPath))!, uri).ToJsonString(), Options, uri);
        addresses = [.. Channels.EnumerateObject().Select(channel => (channel.Name, AddressOf(channel.Value)))];
    }

    public JsonElement Document { get; } = YamlFile.Load(Checkout.File("docs", "asyncapi.yaml"), new Mistakes()).AsJson();

    public JsonElement Channels => Document.GetProperty("channels");

    private BuildOptions Options => new() { SchemaRegistry = registry, Dialect = Dialect.Draft07 };

    public string ChannelOf(string topic) => Assert.Single(addresses, channel => channel.Address.IsMatch(topic)).Name;

    /// <summary>Null for a channel of raw bytes.</summary>
    public JsonSchema? SchemaOf(string channel)
    {
        var payload = Channels.GetProperty(channel).GetProperty("messages").EnumerateObject().Single().Value.GetProperty("payload");
        return payload.TryGetProperty("format", out _) ? null : Build(channel, payload.GetRawText());
    }

    public JsonSchema SchemaIn(string file) => Build(file, $$"""{ "$ref": "schemas/{{file}}" }""");

    public void AssertDescribes(string topic, byte[] payload) => SchemaOf(ChannelOf(topic))?.AssertAccepts(Read(payload), topic);

    /// <summary>A payload that is not JSON is bare text.</summary>
    public static JsonElement Read(byte[] payload) => payload is [(byte)'{' or (byte)'"' or (>= (byte)'0' and <= (byte)'9'), ..]
        || Encoding.UTF8.GetString(payload) is "true" or "false"
        ? JsonElement.Parse(payload)
        : JsonSerializer.SerializeToElement(Encoding.UTF8.GetString(payload));

    private static Regex AddressOf(JsonElement channel) => new($"^{Parameter().Replace(channel.GetProperty("address").GetString()!, found =>
        channel.GetProperty("parameters").GetProperty(found.Groups[1].Value).TryGetProperty("enum", out var words)
            ? $"({string.Join('|', words.EnumerateArray().Select(word => Regex.Escape($"{word}")))})"
            : "[^/]+")}$");

    private static JsonNode Closed(JsonNode node, Uri file)
    {
        if (node is not JsonObject schema || Path.GetFileName(file.LocalPath) == "readings.json")
            return node;
        if (schema["properties"] is JsonObject && schema["type"] is JsonValue)
            schema["additionalProperties"] = false;
        foreach (var (_, child) in schema.Where(member => member.Value is JsonObject))
            Closed(child!, file);
        return schema;
    }

    /// <summary>A URI that is made straight from a path takes '#' for part of a file's name.</summary>
    private static Uri UriOf(string file) => new(new Uri(Checkout.File("docs", file)).AbsoluteUri);

    private JsonSchema Build(string name, string text) =>
        schemas.GetValueOrDefault(name) ?? (schemas[name] = JsonSchema.FromText(text, Options, UriOf($"{schemas.Count}.json")));

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Parameter();
}
