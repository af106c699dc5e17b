using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>
/// A source of readings: either a <see cref="Resident"/>'s, or fixed in a <see cref="Room"/>. Its <paramref name="Signals"/> are only
/// those that may be taken.
/// </summary>
public sealed record Sensor(string Id, IReadOnlyList<Signal> Signals)
{
    public string? Resident { get; init; }

    public string? Room { get; init; }

    /// <summary>What else the home file lists for it, and is dropped unread for want of consent.</summary>
    public IReadOnlyList<Signal> NoConsent { get; init; } = [];

    public IReadOnlyList<Signal> Listed => [.. Signals, .. NoConsent];

    public Wearing Wearing { get; init; } = new();

    /// <summary>How long it may say nothing before staff are told; null for one that speaks only when something happens.</summary>
    public TimeSpan? SilentAfter { get; init; }

    /// <summary>A call point that staff use to summon each other.</summary>
    public bool Emergency { get; init; }

    /// <summary>Its ECG is lead V5, and the shape of the beat is to be classified.</summary>
    public bool Qrst { get; init; }

    /// <summary>A door that leads out of the home.</summary>
    public bool Exit { get; init; }

    /// <summary>Null for a sensor on the platform's own topics.</summary>
    public ForeignProtocol? Protocol { get; init; }

    public bool Streams => Signals.Any(SignalKinds.IsStream);
}
