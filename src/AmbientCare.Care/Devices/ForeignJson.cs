using System.Globalization;
using System.Text.Json;
using AmbientCare.Care.Intake;

namespace AmbientCare.Care.Devices;

/// <summary>Reads other makers' payloads key by key, so that one odd value does not hide the rest. What is absent is undefined.</summary>
internal static class ForeignJson
{
    private const int MaxBytes = 256 << 10;
    private const int MaxTextLength = 300;

    /// <exception cref="RefusedException">It is too large, or no JSON object.</exception>
    public static JsonElement ParseObject(byte[] payload)
    {
        if (payload.Length > MaxBytes)
            throw new RefusedException(RefusalCause.Oversized, $"It is larger than the limit of {MaxBytes:N0} bytes.");
        try
        {
            if (JsonElement.Parse(payload) is { ValueKind: JsonValueKind.Object } json)
                return json;
        }
        catch (JsonException)
        {
            // Refused below, with the rest that is no object.
        }

        throw ReadingParser.Malformed("It must be a JSON object.");
    }

    public static JsonElement At(this JsonElement json, string key)
    {
        try
        {
            return json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var value) ? value : default;
        }
        catch (InvalidOperationException)
        {
            throw ReadingParser.Malformed("A key in it is not valid Unicode.");
        }
    }

    public static IEnumerable<JsonElement> Items(this JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray() : [];

    public static string? Text(this JsonElement json)
    {
        try
        {
            return json.ValueKind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
                ? string.Concat(json.ToString().EnumerateRunes().Take(MaxTextLength))
                : null;
        }
        catch (InvalidOperationException)
        {
            return "?";
        }
    }

    public static double? Number(this JsonElement json) =>
        double.TryParse(json.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;

    public static bool? Flag(this JsonElement json) => bool.TryParse(json.Text(), out var flag) ? flag : null;
}
