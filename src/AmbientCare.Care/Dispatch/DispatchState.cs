using System.Collections.Immutable;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Care.Medicine;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

internal enum Stage
{
    AwaitingApproval,
    Queued,
    Travelling,

    /// <summary>A delivery has been called off, and it is not yet known whether that was in time.</summary>
    Recalled,

    /// <summary>A handrail is in place, waiting to be gripped.</summary>
    Docked,
    Assisting,

    /// <summary>A handrail has done its lifting, and waits to be let go.</summary>
    Supporting,
}

/// <summary>Work for one robot or handrail in one <paramref name="Room"/>.</summary>
internal sealed record Job(
    string Id, Origin Origin, DeviceKind Kind, string Action, string Room, Priority Priority, DateTimeOffset Requested)
{
    public Stage Stage { get; init; } = Stage.Queued;

    public string? Item { get; init; }

    public string? Say { get; init; }

    /// <summary>The rule asked for this device and no other.</summary>
    public string? Only { get; init; }

    /// <summary>A journey to where the device waits between jobs. Any real job takes its place.</summary>
    public bool Parking { get; init; }

    /// <summary>The resident has moved, and the robot that was going to their last room has been called off.</summary>
    public bool Redirected { get; init; }

    public string? Unit { get; init; }

    public string? Command { get; init; }

    /// <summary>When the present stage has lasted too long.</summary>
    public DateTimeOffset? Due { get; init; }

    /// <summary>The devices that have already failed at it, and the latest reason.</summary>
    public ImmutableList<string> Tried { get; init; } = [];

    public string? LastFailure { get; init; }

    /// <summary>Staff know of it: they have approved the medicine, or been told that the handrail is late or still held.</summary>
    public bool StaffTold { get; init; }
}

/// <summary>A robot or handrail as the dispatcher knows it.</summary>
internal sealed record Unit
{
    public DeviceState State { get; init; } = new();

    public DateTimeOffset? OfflineSince { get; init; }

    /// <summary>What last took it from where it waits; null once it is back.</summary>
    public Origin? OutFor { get; init; }

    /// <summary>For a robot: doses that it was given up with, and may still hand over until it confirms something later.</summary>
    public ImmutableList<Dose> Unaccounted { get; init; } = [];

    public int FailedParkings { get; init; }

    /// <summary>For a handrail at night: the resident whose bed it waits by.</summary>
    public string? Bedside { get; init; }
}

/// <summary>A resident as the dispatcher knows them. One who is well, at home and has had no dose lately needs no entry.</summary>
internal sealed record Charge
{
    public static Charge Unremarkable { get; } = new();

    public Illness? Illness { get; init; }

    public ImmutableList<Dose> Doses { get; init; } = [];

    public bool Away { get; init; }

    /// <summary>Their fall has not been resolved. They may be hurt, so no machine lifts them.</summary>
    public bool Fallen { get; init; }

    /// <summary>Staff know that they have no handrail by the bed tonight.</summary>
    public bool WithoutHandrail { get; init; }
}

internal sealed record DispatchState
{
    public Table<Job> Jobs { get; init; } = Table<Job>.Empty;

    public Table<Unit> Units { get; init; } = Table<Unit>.Empty;

    public Table<Charge> Residents { get; init; } = Table<Charge>.Empty;
}
