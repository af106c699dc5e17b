using AmbientCare.Care.Bus;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>A topic filter as a scenario writes it: under the home's root if it starts as the home's topics do, and else whole.</summary>
internal sealed class TopicFilter
{
    private static readonly string[] Branches = ["sensors", "devices", "events", "residents", "staff", "alerts", "status"];

    private readonly TopicTree<bool> tree = new();

    public TopicFilter(string written, Topics topics) => tree.Add(InFull(written, topics), true);

    public static string InFull(string written, Topics topics) =>
        Branches.Contains(written.Split('/')[0]) ? $"{topics.Root}/{written}" : written;

    public static string? Read(YamlValue value, bool wildcards) => value.Read(
        text => Complaint(text.Split('/'), wildcards) is null ? text : null, text => Complaint(text.Split('/'), wildcards)!);

    public bool Matches(string topic) => tree.Match(topic).Count > 0;

    private static string? Complaint(string[] levels, bool wildcards)
    {
        var wild = levels.Where(level => level.AsSpan().ContainsAny('+', '#')).ToList();
        if (!wildcards && wild.Count > 0)
            return "has a wildcard. Name one topic.";
        if (wild.Exists(level => level.Length > 1) || levels.SkipLast(1).Contains("#"))
            return "is not a topic filter. '+' stands for one whole level, and '#' for all the levels at the end.";
        return Spelling.Nearest(levels[0], Branches) is { } meant && meant != levels[0] ? $"starts oddly. Did you mean '{meant}'?" : null;
    }
}
