namespace AmbientCare.Access.Roles;

/// <summary>A role in one home, or in <see cref="Every"/> one.</summary>
public sealed record Grant(string Home, Role Role)
{
    public const string Every = "*";

    /// <summary>In <see cref="For"/>: the retained states and discovery topics that Home Assistant reads.</summary>
    public const string HomeAssistant = "home-assistant";

    /// <summary>The sensors or devices that it speaks for.</summary>
    public IReadOnlyList<string> For { get; init; } = [];

    /// <summary>The event types that an integrator gets.</summary>
    public IReadOnlyList<string> Events { get; init; } = [];

    public bool Covers(string home) => Home == Every || Home == home;
}
