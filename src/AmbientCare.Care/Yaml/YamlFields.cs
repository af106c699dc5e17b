namespace AmbientCare.Care.Yaml;

/// <summary>A mapping with a fixed set of keys. Any other key is a mistake.</summary>
public sealed class YamlFields
{
    private readonly Dictionary<string, YamlValue> values = [];
    private readonly HashSet<string> misspelt = [];

    internal YamlFields(YamlValue mapping, IReadOnlyList<string> known)
    {
        Mapping = mapping;
        foreach (var (key, place, value) in mapping.AsEntries())
        {
            if (known.Contains(key))
            {
                values[key] = value;
                continue;
            }

            mapping.Mistakes.Add(place, $"unknown key {Spelling.Quote(key)}. {Spelling.Suggest(key, known)}");
            if (Spelling.Nearest(key, known) is { } meant)
                misspelt.Add(meant);
        }
    }

    public YamlValue Mapping { get; }

    public YamlValue? this[string key] => values.GetValueOrDefault(key);

    /// <summary>The value, or a mistake that gives <paramref name="example"/> as the fix.</summary>
    public YamlValue? Required(string key, string example)
    {
        var alreadyReported = misspelt.Contains(key) || (Mapping.Entries is null && !Mapping.IsEmpty);
        if (this[key] is null && !alreadyReported)
            Mapping.Wrong($"{Mapping.Name} lacks '{key}'. Add it, as in '{key}: {example}'.");
        return this[key];
    }

    /// <summary>The items under a key, or none where it is absent.</summary>
    public IReadOnlyList<YamlValue> List(string key) => this[key]?.AsList() ?? [];
}
