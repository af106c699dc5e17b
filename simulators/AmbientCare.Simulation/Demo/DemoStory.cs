using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Demo;

public static class DemoStory
{
    /// <summary>
    /// The demo's scenario, with its night put half a day from <paramref name="now"/>: no light is dimmed for stress at night.
    /// </summary>
    public static Scenario At(DateTimeOffset now)
    {
        using var text = new StreamReader(typeof(DemoStory).Assembly.GetManifestResourceStream("demo.yaml")!);
        var night = $"{now.UtcDateTime.AddHours(10):HH}:00-{now.UtcDateTime.AddHours(19):HH}:00";
        return ScenarioFile.Parse(text.ReadToEnd().Replace("22:00-07:00", night, StringComparison.Ordinal), "demo.yaml");
    }
}
