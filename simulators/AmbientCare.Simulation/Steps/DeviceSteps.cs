using System.Text.Json;

namespace AmbientCare.Simulation.Steps;

public enum DeviceCondition
{
    Offline,
    Online,

    /// <summary>It accepts commands, and gets no further with them.</summary>
    Stalled,

    /// <summary>It answers every new command with <c>failed</c>.</summary>
    Refusing,

    /// <summary>It seems to be online, but hears no command.</summary>
    Deaf,

    /// <summary>No longer stalled, refusing or deaf.</summary>
    Working,
    Flat,
    Charged,
    Gripped,
    Released,
}

/// <summary>Changes whatever is given, and leaves the rest.</summary>
public sealed record ChangeDevice(TimeSpan At, string Device, DeviceCondition? Becomes = null) : HouseholdStep(At)
{
    /// <summary>Per cent, for a robot or handrail.</summary>
    public double? Battery { get; init; }

    /// <summary>An object of the settings that a person changes by hand.</summary>
    public JsonElement? Set { get; init; }

    private protected override (string, object?)[] Keys => [("device", Device), ("becomes", Becomes), ("battery", Battery), ("set", Set)];
}
