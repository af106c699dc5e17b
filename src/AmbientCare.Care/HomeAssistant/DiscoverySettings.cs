using AmbientCare.Care.Bus;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.HomeAssistant;

/// <summary>With <paramref name="Names"/>, Home Assistant shows residents by name rather than by id.</summary>
public sealed record DiscoverySettings(string Prefix, bool Names)
{
    /// <summary>Null unless the home file asks for it.</summary>
    internal static DiscoverySettings? Read(YamlValue? value)
    {
        var fields = value?.Entries is null ? null : value.AsFields("prefix", "names");
        return fields is not null || value?.AsBoolean() == true
            ? new DiscoverySettings(fields?["prefix"]?.AsTopicLevels() ?? "homeassistant", fields?["names"]?.AsBoolean() ?? false)
            : null;
    }
}
