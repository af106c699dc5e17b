using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Tests.Scenarios;

public sealed class CalmingTests
{
    /// <summary>The first seed is run with the other shipped scenarios.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Music_that_does_nothing_shows_no_effect_in_other_people_either(int seed) =>
        Story.Passes(ScenarioFile.Load(Path.Combine(Story.Folder, "care", "calming", "music-that-does-nothing.yaml")) with { Seed = seed });
}
