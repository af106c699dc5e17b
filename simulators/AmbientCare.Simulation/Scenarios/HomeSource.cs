using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>A home with the path or the YAML that it came from, so that a scenario can be written back.</summary>
public sealed class HomeSource : IYamlText
{
    private readonly string? path;
    private readonly YamlValue? inline;

    private HomeSource(Home home, string? path, YamlValue? inline) => (Home, this.path, this.inline) = (home, path, inline);

    public Home Home { get; }

    /// <inheritdoc cref="HomeFile.Load"/>
    public static HomeSource Load(string path) => new(HomeFile.Load(path), Path.GetFullPath(path), null);

    /// <inheritdoc cref="HomeFile.Load"/>
    public static HomeSource Parse(string yaml) => Read(YamlFile.Parse(yaml, "home", new Mistakes()));

    public override string ToString() => inline is null ? YamlText.Of(path!) : YamlText.Of(inline);

    /// <summary>Nothing else in a scenario can be checked against a home that is wrong, so this throws at once.</summary>
    internal static HomeSource Read(YamlValue value)
    {
        var source = value.Entries is not null ? new HomeSource(HomeFile.Read(value), null, value)
            : value.AsExistingFile() is { } file ? Load(file)
            : null;
        value.Mistakes.ThrowIfAny();
        return source!;
    }

    /// <summary>What follows <c>home:</c> at the top of a file, with a line for each room, resident, sensor and device.</summary>
    internal string AsBlock() =>
        inline is null ? $" {this}" : string.Concat(inline.AsEntries().Select(entry => $"\n  {entry.Key}:{AsLines(entry.Value)}"));

    private static string AsLines(YamlValue value) =>
        value.Items is [_, ..] items ? string.Concat(items.Select(item => $"\n    - {YamlText.Of(item)}")) : $" {YamlText.Of(value)}";
}
