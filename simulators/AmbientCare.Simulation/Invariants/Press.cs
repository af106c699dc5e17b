using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Running;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// A call as it reached the platform. Its <paramref name="Identity"/> is its id or else its time; without one it cannot be a repeat.
/// </summary>
internal sealed record Press(Sensor Sensor, string? Identity, bool HasId)
{
    /// <summary>Null if the message is not a press of one of the home's buttons.</summary>
    public static Press? From(string[] topic, BusMessage message, Home home)
    {
        if (topic is not ["sensors", var id, "call"] || home.FindSensor(id) is not { } sensor)
            return null;
        var payload = Publication.AsJson(message.Payload);
        string? Text(string key) =>
            payload.ValueKind == JsonValueKind.Object && payload.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null
                ? value.ToString()
                : null;

        var isPressed = (Text("value") ?? payload.ToString()).Trim().ToLowerInvariant() is "true" or "1" or "on";
        var identity = Text("id") ?? (DateTimeOffset.TryParse(Text("time"), out _) ? Text("time") : null);
        // What the broker kept, with nothing to say when, could be from last week.
        return isPressed && !(identity is null && message.Retained) ? new Press(sensor, identity, HasId: Text("id") is not null) : null;
    }
}
