using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Cli.Tests.Integrating;

/// <summary>The schemas of all that the platform publishes, made from the types that it publishes.</summary>
internal static class DerivedSchemas
{
    private const string Dialect = "http://json-schema.org/draft-07/schema#";

    /// <summary>By their paths under <c>docs/schemas</c>.</summary>
    public static Dictionary<string, JsonObject> All()
    {
        var schemas = EventCatalog.Kinds.GroupBy(kind => kind.Data).ToDictionary(
            shape => PathOf(shape.Key), shape => Of(shape.Key, $"The data of {string.Join(", ", shape.Select(kind => kind.Type))}"));
        schemas["event.json"] = Event();
        schemas["alerts.json"] = Of(typeof(OpenAlerts), "The open alerts of a home, the most urgent first");
        schemas["resident-state.json"] = Of(Internal("ResidentView"), "The latest state of a resident");
        schemas["heartbeat.json"] = Of(Internal("Beat"), "The body of a heartbeat");
        return schemas;
    }

    public static string PathOf(Type data) => $"data/{JsonNamingPolicy.KebabCaseLower.ConvertName(data.Name)}.json";

    private static Type Internal(string name) => typeof(EventCatalog).Assembly.GetTypes().Single(type => type.Name == name);

    private static JsonObject Event()
    {
        var schema = Of(typeof(CloudEvent), "An event. One of a type that is not listed here may have any data");
        schema["allOf"] = JsonSerializer.SerializeToNode(EventCatalog.Kinds.GroupBy(kind => kind.Data).Select(shape => new
        {
            @if = new { properties = new { type = new { @enum = shape.Select(kind => kind.Type) } } },
            then = new { properties = new { data = new Dictionary<string, string> { ["$ref"] = PathOf(shape.Key) } } },
        }));
        return schema;
    }

    private static JsonObject Of(Type type, string title)
    {
        var schema = Wire.Options
            .GetJsonSchemaAsNode(type, new() { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = AsWritten }).AsObject();
        schema.Insert(0, "$schema", Dialect);
        schema.Insert(1, "title", title);
        return schema;
    }

    /// <summary>The exporter describes what could be read. What is written has no nulls, and always has whatever cannot be null.</summary>
    private static JsonObject AsWritten(JsonSchemaExporterContext context, JsonNode node)
    {
        if ((Nullable.GetUnderlyingType(context.TypeInfo.Type) ?? context.TypeInfo.Type) == typeof(DateTimeOffset))
            return new JsonObject { ["type"] = "string", ["format"] = "date-time" };
        if (node is not JsonObject schema)
            return new JsonObject();

        schema.Remove("default");
        if (context.PropertyInfo is not { } property || Ignoring(property) != JsonIgnoreCondition.Never)
        {
            (schema["enum"] as JsonArray)?.RemoveAll(value => value is null);
            if (schema["type"] is JsonArray types)
                schema["type"] = types[0]!.DeepClone();
        }

        if (context.TypeInfo.Kind == JsonTypeInfoKind.Object && schema.ContainsKey("type"))
        {
            schema["properties"] ??= new JsonObject();
            schema["required"] =
                new JsonArray([.. context.TypeInfo.Properties.Where(IsAlwaysWritten).Select(member => (JsonNode)member.Name)]);
        }

        return schema;
    }

    private static bool IsAlwaysWritten(JsonPropertyInfo property) =>
        Ignoring(property) is { } condition ? condition == JsonIgnoreCondition.Never : !property.IsGetNullable;

    private static JsonIgnoreCondition? Ignoring(JsonPropertyInfo property) =>
        property.AttributeProvider?.GetCustomAttributes(inherit: false).OfType<JsonIgnoreAttribute>().FirstOrDefault()?.Condition;
}
