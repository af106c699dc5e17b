using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>
/// Exactly what to publish. A string is sent as bare text, <c>{ hex: "16 3C" }</c> as bytes, and anything else as JSON,
/// in which a <c>time</c> such as <c>now-5m</c> is worked out as it is sent.
/// </summary>
public sealed record Payload(JsonElement Value) : IYamlText
{
    private const string Now = "now";

    public static Payload Of(object value) => new(Wire.ToElement(value));

    public override string ToString() => YamlText.Of(Value);

    internal static Payload Read(YamlValue value, bool isBinary = false)
    {
        // Digits alone would be read as a number, which loses their leading zeros.
        if (isBinary && FromHex(value.Text) is not null)
            return Of(new { hex = value.Text });
        if (value.Entries is [{ Key: "hex", Value: var digits }])
            return Of(new { hex = digits.Read(text => FromHex(text) is null ? null : text, _ => "is not pairs of hex digits.") });

        var time = value.Entries?.FirstOrDefault(entry => entry.Key == "time")?.Value;
        if (time?.Text is { } text && text.StartsWith(Now, StringComparison.Ordinal) && FromNow(text) is null)
            time.Wrong($"{Spelling.Quote(text)} is not a time. Write now, now-5m or now+90s.");
        return value.IsEmpty ? Of("") : new Payload(value.AsJson());
    }

    internal byte[] Bytes(DateTimeOffset now)
    {
        if (Value.ValueKind == JsonValueKind.String)
            return Encoding.UTF8.GetBytes(Value.GetString()!);
        if (Text("hex") is { } hex && Value.GetPropertyCount() == 1 && FromHex(hex) is { } bytes)
            return bytes;
        if (Text("time") is not { } time || FromNow(time) is not { } offset)
            return Wire.Encode(Value);

        var timed = JsonObject.Create(Value)!;
        timed["time"] = (now + offset).UtcDateTime;
        return Wire.Encode(timed);
    }

    private static TimeSpan? FromNow(string text) => text == Now ? TimeSpan.Zero
        : text.StartsWith(Now, StringComparison.Ordinal) && text[Now.Length..].Trim() is ['+' or '-', ..] shift
            ? YamlText.ParseSignedDuration(shift)
        : null;

    private static byte[]? FromHex(string? text) =>
        text?.Replace(" ", "") is { } digits && digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit)
            ? Convert.FromHexString(digits)
            : null;

    private string? Text(string key) =>
        ValueMatcher.Member(Value, key) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;
}
