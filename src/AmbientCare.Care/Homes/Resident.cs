using System.Text.Json;
using AmbientCare.Care.Multimodal;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>A resident and their care plan. <paramref name="Name"/> is for staff's eyes: no event or command holds it.</summary>
public sealed record Resident(string Id, string Name, string Room)
{
    public IReadOnlyList<Need> Needs { get; init; } = [];

    public IReadOnlyList<Prescription> Medicine { get; init; } = [];

    /// <summary>The NEWS2 oxygen scale: 2 only for someone prescribed a target of 88 to 92 %.</summary>
    public int Spo2Scale { get; init; } = 1;

    /// <summary>Bounds of this person's own, which add to NEWS2 and never quieten it.</summary>
    public IReadOnlyList<Limit> Limits { get; init; } = [];

    public bool Pacemaker { get; init; }

    /// <summary>Null unless their stress is also to be described in words.</summary>
    public ModelShelf? DescribedBy { get; init; }

    /// <summary>The signals that may not be taken of them.</summary>
    public IReadOnlyList<Signal> NoConsent { get; init; } = [];

    /// <summary>Whatever else the home's own rules ask about.</summary>
    public IReadOnlyDictionary<string, JsonElement> Attributes { get; init; } = new Dictionary<string, JsonElement>();
}

public enum Need
{
    /// <summary>The handrail comes when they start to rise.</summary>
    StandingSupport,

    /// <summary>A handrail waits by their bed through the night.</summary>
    HandrailAtNight,
}

public enum Approval
{
    Nurse,
    StandingOrder,
}

/// <summary>A medicine that may be given when needed, <paramref name="For"/> one indication.</summary>
public sealed record Prescription(string Item, string For, TimeSpan MinInterval, int MaxPerDay, Approval Approval);

public sealed record Limit(Signal Sign, double? Min, double? Max);
