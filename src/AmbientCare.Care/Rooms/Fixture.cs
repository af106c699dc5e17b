using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;

namespace AmbientCare.Care.Rooms;

/// <summary>
/// Settings that a rule keeps in place for one subject until it is undone. An overruled one keeps nothing: a person changed it.
/// </summary>
internal sealed record Hold(string Rule, string Subject, ImmutableSortedDictionary<string, JsonElement> Settings, bool Overruled = false);

/// <summary>
/// A command was replaced before it was answered. Until it has expired it may yet land on top of the newer one, which is then sent again.
/// </summary>
internal sealed record Stray(Origin Origin, DateTimeOffset Until);

/// <summary>A light, thermostat, speaker, blind or gesture interface, as the room keeper knows it.</summary>
internal sealed record Fixture
{
    public bool Online { get; init; } = true;

    /// <summary>Its settings as it last reported them.</summary>
    public ImmutableSortedDictionary<string, JsonElement> Reported { get; init; } = ImmutableSortedDictionary<string, JsonElement>.Empty;

    /// <summary>How it is to be once no rule holds it, for the settings that rules have touched.</summary>
    public ImmutableSortedDictionary<string, JsonElement> Base { get; init; } = ImmutableSortedDictionary<string, JsonElement>.Empty;

    /// <summary>The latest is on top.</summary>
    public ImmutableList<Hold> Holds { get; init; } = [];

    /// <summary>What caused the change that the device has not yet confirmed.</summary>
    public Origin? Owed { get; init; }

    /// <summary>What it has lately been told to be. A report of one of these may be late or repeated, and is no sign of a person.</summary>
    public ImmutableList<ImmutableSortedDictionary<string, JsonElement>> Asked { get; init; } = [];

    public DateTimeOffset? AskedAt { get; init; }

    public Stray? Stray { get; init; }

    public string? Command { get; init; }

    public int Failures { get; init; }

    public DateTimeOffset? RetryAt { get; init; }

    public bool IsHeld() => Holds.Exists(hold => !hold.Overruled);

    public ImmutableSortedDictionary<string, JsonElement> Wanted() =>
        Holds.Where(hold => !hold.Overruled).Aggregate(Base, (below, hold) => below.SetItems(hold.Settings));

    /// <summary>
    /// If it confirmed its last command and yet still reports an earlier one, the newer report was lost or overtaken. Taking the old one
    /// for how the room was would make the next undo restore a rule's setting.
    /// </summary>
    public Fixture WithoutOutdatedReport(DeviceKind kind)
    {
        bool IsReported(ImmutableSortedDictionary<string, JsonElement> asked) => Setting.Of(kind).All(setting =>
            !asked.TryGetValue(setting.Name, out var value)
                || (Reported.TryGetValue(setting.Name, out var said) && setting.Same(value, said)));
        return Base.IsEmpty && Asked.Exists(IsReported) && !IsReported(Asked[^1])
            ? this with { Reported = Reported.SetItems(Asked[^1]) }
            : this;
    }

    /// <summary>Nothing is owed any more. With no hold left, there is nothing to return to either.</summary>
    public Fixture Settled() =>
        this with { Base = IsHeld() ? Base : Base.Clear(), Owed = null, Command = null, Failures = 0, RetryAt = null };
}
