using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Homes;

/// <summary>Something that takes commands. For a robot or handrail, <paramref name="Room"/> is where it parks.</summary>
public sealed record Device(string Id, DeviceKind Kind, string Room)
{
    /// <summary>In a shared room, the one resident whose it is.</summary>
    public string? Resident { get; init; }

    /// <summary>How fast a robot or handrail travels, for judging which is nearest and whether it can be in time.</summary>
    public double MetresPerSecond { get; init; } = 0.5;

    /// <summary>Null for a device on the platform's own topics.</summary>
    public ForeignProtocol? Protocol { get; init; }

    /// <summary>What an undo returns it to, if it has never said how it was.</summary>
    public ImmutableSortedDictionary<string, JsonElement> Usual { get; init; } = ImmutableSortedDictionary<string, JsonElement>.Empty;
}

public enum DeviceKind
{
    Robot,
    Handrail,
    GestureInterface,
    Light,
    Climate,
    Speaker,
    Blind,
}

public static class DeviceKinds
{
    public static bool Travels(this DeviceKind kind) => kind is DeviceKind.Robot or DeviceKind.Handrail;

    public static IReadOnlyList<string> Actions(this DeviceKind kind) => kind switch
    {
        DeviceKind.Robot => [DeviceActions.Deliver, DeviceActions.Visit, DeviceActions.Return, DeviceActions.Cancel],
        DeviceKind.Handrail => [DeviceActions.Approach, DeviceActions.Assist, DeviceActions.Return, DeviceActions.Cancel],
        DeviceKind.GestureInterface => [DeviceActions.Ease, DeviceActions.Restore],
        _ => [DeviceActions.Set],
    };
}
