using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Expectations;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Scenarios;

/// <summary>A home, what happens in it, and what should come of that. The same scenario always runs the same way.</summary>
public sealed record Scenario(HomeSource Source, TimeSpan Duration)
{
    private static readonly DateTime UsualStart = new(2026, 3, 2, 14, 0, 0);

    /// <summary>What results call it: the path of its file, if it has one.</summary>
    public string Name { get; init; } = "scenario";

    /// <summary>Unless it is given, an afternoon by the home's own clock.</summary>
    public DateTimeOffset Start { get; init; } =
        new DateTimeOffset(UsualStart, Source.Home.Zone.GetUtcOffset(UsualStart)).ToUniversalTime();

    public int Seed { get; init; } = 1;

    /// <summary>In any order. Those at the same time are applied as they are listed.</summary>
    public IReadOnlyList<ScenarioStep> Steps { get; init; } = [];

    public IReadOnlyList<Expectation> Expectations { get; init; } = [];

    public Home Home => Source.Home;

    /// <summary>A file that runs exactly as this does. It names other files by their full paths.</summary>
    public string ToYaml() => $"""
        home:{Source.AsBlock()}
        start: {Start.UtcDateTime:yyyy-MM-ddTHH:mm:ss.FFFFFFFZ}
        duration: {YamlText.Of(Duration)}
        seed: {Seed}

        """ + Section("steps", Steps) + Section("expect", Expectations);

    private static string Section(string key, IReadOnlyList<object> items) =>
        items.Count == 0 ? "" : $"\n{key}:\n{string.Concat(items.Select(item => $"  - {item}\n"))}";
}
