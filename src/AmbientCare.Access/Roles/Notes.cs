using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Roles;

/// <summary>The platform writes ids, but staff write names in their notes, so only staff read those.</summary>
public static class Notes
{
    /// <summary>The JSON with no <c>note</c> at any depth, or null if it has none.</summary>
    public static byte[]? Without(ReadOnlySpan<byte> json)
    {
        if (json.IndexOf("\"note\":"u8) < 0)
            return null;
        var root = JsonNode.Parse(json);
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
