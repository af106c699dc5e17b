using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Tests.Scenarios;

/// <summary>Scenarios written in a test, for the home of the fault scenarios. Their own text starts on line 3.</summary>
internal static class Story
{
    public static string Folder { get; } = Checkout.File("simulators", "scenarios");

    public static Scenario Read(string yaml, string duration = "5m") =>
        ScenarioFile.Parse($"home: home.yaml\nduration: {duration}\n{yaml}", Path.Combine(Folder, "faults", "story.yaml"));

    public static void Passes(string yaml, string duration = "5m") => Passes(Read(yaml, duration));

    public static void Passes(Scenario scenario, params RunObserver[] observers)
    {
        var result = ScenarioRun.Run(scenario, observers);
        Assert.True(result.Passed, $"{scenario.Name}, seed {scenario.Seed}:\n{result.Failures}");
    }

    public static string Trace(Scenario scenario)
    {
        using var trace = new MemoryStream();
        ScenarioRun.Run(scenario, new TraceWriter(trace));
        return System.Text.Encoding.UTF8.GetString(trace.ToArray());
    }
}
