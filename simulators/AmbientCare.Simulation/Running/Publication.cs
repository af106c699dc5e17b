using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Simulation.Running;

/// <summary>A message that the broker took. Its payload is parsed only if somebody asks, and then once for everybody.</summary>
public sealed class Publication(TimeSpan at, BusMessage message, bool byPlatform, Topics topics)
{
    private JsonElement? json;

    public TimeSpan At => at;

    public BusMessage Message => message;

    public bool ByPlatform => byPlatform;

    /// <summary>The type of the event that this is, if it is one. It costs no parsing.</summary>
    public string? EventType { get; } = byPlatform && IsUnder(message, topics, "/events/") ? message.LevelFromEnd(2) : null;

    /// <summary>The device that this commands, if it is a command.</summary>
    public string? Commanded { get; } =
        byPlatform && IsUnder(message, topics, "/devices/") && message.LevelFromEnd(1) == "commands" ? message.LevelFromEnd(2) : null;

    public CloudEvent? Event => EventType is null ? null : field ??= Wire.Decode<CloudEvent>(message.Payload);

    public DeviceCommand? Command => Commanded is null ? null : field ??= Wire.Decode<DeviceCommand>(message.Payload);

    /// <inheritdoc cref="AsJson"/>
    public JsonElement Json => json ??= AsJson(message.Payload);

    /// <summary>The payload as JSON. Other text becomes a string, and what is not text its bytes in hex.</summary>
    public static JsonElement AsJson(byte[] payload)
    {
        if (!Utf8.IsValid(payload))
            return Wire.ToElement(Convert.ToHexString(payload));
        try
        {
            return JsonElement.Parse(payload);
        }
        catch (JsonException)
        {
            return Wire.ToElement(Encoding.UTF8.GetString(payload));
        }
    }

    private static bool IsUnder(BusMessage message, Topics topics, string branch) =>
        message.Topic.StartsWith(topics.Root, StringComparison.Ordinal) && message.Topic.AsSpan(topics.Root.Length).StartsWith(branch);
}
