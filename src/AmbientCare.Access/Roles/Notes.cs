using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Roles;

/// <summary>
/// The platform writes ids, but staff write names in their notes and their reasons for a pause, so only staff read those.
/// </summary>
public static class Notes
{
    /// <summary>An event or a state without what staff typed, or null if it has none of that.</summary>
    public static byte[]? Without(ReadOnlySpan<byte> json)
    {
        if (json is not [(byte)'{', ..] || (json.IndexOf("\"note\":"u8) < 0 && json.IndexOf("pause"u8) < 0))
            return null;
        var root = JsonNode.Parse(json)!;
        (root[$"{root["type"]}" == EventTypes.MonitoringPaused ? "data" : "pause"] as JsonObject)?.Remove("reason");
        Strip(root);
        return JsonSerializer.SerializeToUtf8Bytes(root, Wire.Options);
    }

    private static void Strip(JsonNode? node)
    {
        (node as JsonObject)?.Remove("note");
        foreach (var child in (node as JsonObject)?.Select(member => member.Value) ?? node as JsonArray ?? [])
            Strip(child);
    }
}
