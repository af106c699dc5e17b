using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

/// <summary>Something that happens <paramref name="At"/> a time from the start. Its text is its line in a scenario file.</summary>
public abstract record ScenarioStep(TimeSpan At) : IYamlText
{
    private protected abstract (string Key, object? Value)[] Keys { get; }

    public sealed override string ToString() => YamlText.Mapping([("at", At), .. Keys]);
}

/// <summary>What residents, sensors, devices and staff do. These steps work on a real broker too; the others need virtual time.</summary>
public abstract record HouseholdStep(TimeSpan At) : ScenarioStep(At);

/// <summary>Publishes on any topic, as a stranger on the network could.</summary>
public sealed record PublishMessage(TimeSpan At, string Topic, Payload Payload, bool Retained = false) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("publish", Topic), ("payload", Payload), ("retained", Retained ? true : null)];
}
