using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Homes;

/// <summary>One thing that <c>set</c> can change. A device may round it by up to <paramref name="Tolerance"/>.</summary>
internal sealed record Setting(string Name, DeviceKind Kind, double Least, double Most, double Tolerance)
{
    public const string Brightness = "brightness";
    public const string Play = "play";
    public const string Silence = "nothing";

    private static readonly Setting[] All =
    [
        new(Brightness, DeviceKind.Light, 0, 100, 2),
        new("kelvin", DeviceKind.Light, 1500, 8000, 100),
        // No rule may chill or overheat a frail person's room.
        new("celsius", DeviceKind.Climate, 16, 28, 0.3),
        new(Play, DeviceKind.Speaker, 0, 0, 0),
        new("volume", DeviceKind.Speaker, 0, 100, 2),
        new("open", DeviceKind.Blind, 0, 100, 3),
    ];

    public static IEnumerable<Setting> Of(DeviceKind kind) => All.Where(setting => setting.Kind == kind);

    public static ImmutableSortedDictionary<string, JsonElement> Read(YamlValue settings, DeviceKind kind)
    {
        var fields = settings.AsFields([.. Of(kind).Select(setting => setting.Name)]);
        var values = ImmutableSortedDictionary<string, JsonElement>.Empty;
        foreach (var setting in Of(kind))
        {
            if (fields[setting.Name] is { } given && setting.ReadValue(given) is { } value)
                values = values.Add(setting.Name, Wire.ToElement(value));
        }

        return values;
    }

    public bool Same(JsonElement a, JsonElement b) => a.ValueKind == JsonValueKind.Number && b.ValueKind == JsonValueKind.Number
        ? Math.Abs(a.GetDouble() - b.GetDouble()) <= Tolerance
        : JsonElement.DeepEquals(a, b);

    private object? ReadValue(YamlValue value) => Name == Play ? value.AsText() : value.AsNumber(Least, Most);
}
