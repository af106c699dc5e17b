using AmbientCare.Care.Yaml;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>For mappings whose keys depend on what kind of thing they turn out to be.</summary>
internal static class YamlChoices
{
    public static YamlValue? Under(this YamlValue mapping, string key) => mapping.Entries?.FirstOrDefault(entry => entry.Key == key)?.Value;

    /// <summary>The first of <paramref name="choices"/> that the mapping has, or a mistake.</summary>
    public static string? ChooseKey(this YamlValue mapping, string[] choices, string noun, string example)
    {
        if (Array.Find(choices, choice => mapping.Under(choice) is not null) is { } chosen)
            return chosen;
        if (mapping.Entries?.FirstOrDefault(entry => Spelling.Nearest(entry.Key, choices) is not null) is { } slip)
            mapping.Mistakes.Add(slip.Place, $"unknown key {Spelling.Quote(slip.Key)}. {Spelling.Suggest(slip.Key, choices)}");
        else
            mapping.Wrong($"{noun} needs one of the keys {string.Join(", ", choices)}, as in {example}.");
        return null;
    }
}
