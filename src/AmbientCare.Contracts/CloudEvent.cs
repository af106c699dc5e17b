using System.Text.Json;
using System.Text.Json.Serialization;

namespace AmbientCare.Contracts;

/// <summary>A CloudEvent 1.0 in structured mode. A redelivered event keeps its <see cref="Id"/>.</summary>
public sealed record CloudEvent
{
    public const string ContentType = "application/cloudevents+json";

    [JsonPropertyName("specversion")]
    public string SpecVersion { get; init; } = "1.0";

    public required string Id { get; init; }

    /// <summary><c>/ambientcare/{home}</c>.</summary>
    public required string Source { get; init; }

    /// <summary>One of <see cref="EventTypes"/>.</summary>
    public required string Type { get; init; }

    /// <summary>The id of a resident, room, sensor, device or home.</summary>
    public required string Subject { get; init; }

    /// <summary>When it happened: for what a sensor reported, the reading's own time.</summary>
    public required DateTimeOffset Time { get; init; }

    /// <summary>The resident whom it concerns, if any.</summary>
    public string? Resident { get; init; }

    /// <summary>The room where it happened, if any.</summary>
    public string? Room { get; init; }

    /// <summary>True when it was over two minutes old as the platform learnt of it. Nothing should move for such an event.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Backlog { get; init; }

    [JsonPropertyName("datacontenttype")]
    public string DataContentType { get; init; } = "application/json";

    public required JsonElement Data { get; init; }

    public T DataAs<T>() => Data.Deserialize<T>(Wire.Options) ?? throw new JsonException($"Event {Id} has no data.");
}
