using AmbientCare.Care.Bus;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>
/// One part of a home's mind: a sensor, a resident, a rule, the alert desk. An input and the time go in; a new
/// <see cref="Snapshot"/>, and the events and messages left on the <see cref="Step"/>, come out. It reads no clock and does no I/O.
/// </summary>
public abstract class Decider(string key)
{
    /// <summary>Names its stored state and its actor.</summary>
    public string Key => key;

    /// <summary>The events of the log that it follows.</summary>
    public virtual IEnumerable<Interest> Interests => [];

    /// <summary>The topic filters that it hears.</summary>
    public virtual IEnumerable<string> Filters => [];

    /// <summary>What must survive a restart: an immutable record, stored whenever it differs from the last.</summary>
    public abstract object Snapshot { get; }

    /// <summary>When it next needs <see cref="Wake"/>.</summary>
    public virtual DateTimeOffset? Deadline => null;

    /// <summary>When its sensor last sent something usable in this run. It changes too often to be stored.</summary>
    public virtual DateTimeOffset? LastHeard => null;

    /// <summary>The first step of each run.</summary>
    public virtual void Start(Step step)
    {
    }

    /// <summary>
    /// Its first step after the home file has changed. It has its predecessor's state, and may take over what is not stored.
    /// </summary>
    public virtual void Succeed(Decider predecessor, Step step) => Start(step);

    /// <summary>Its last step, when the home file no longer has it.</summary>
    public virtual void Leave(Step step)
    {
    }

    /// <summary>The broker is there, for the first time or again, and may have forgotten everything.</summary>
    public virtual void Connected(Step step)
    {
    }

    public virtual void Wake(Step step)
    {
    }

    public virtual void Follow(CloudEvent happened, Step step)
    {
    }

    public virtual void Receive(BusMessage message, Step step)
    {
    }

    /// <summary>Takes what was handed straight to it, outside the log.</summary>
    public virtual void Take(IHandover handover, Step step)
    {
    }

    /// <summary>The earliest of some optional times.</summary>
    protected static DateTimeOffset? Earliest(params ReadOnlySpan<DateTimeOffset?> times)
    {
        DateTimeOffset? earliest = null;
        foreach (var time in times)
            earliest = earliest is null || time < earliest ? time : earliest;
        return earliest;
    }
}

/// <summary>A decider whose whole state is one record.</summary>
public abstract class Decider<TState>(string key, TState state) : Decider(key) where TState : class
{
    public override object Snapshot => State;

    protected TState State { get; set; } = state;
}

/// <summary>Events of one type; with a subject or a resident, only those about them.</summary>
public readonly record struct Interest(string Type, string? Subject = null, string? Resident = null)
{
    public static IEnumerable<Interest> In(params IEnumerable<string> types) => types.Distinct().Select(type => new Interest(type));
}

/// <summary>Something that goes to a decider without passing through the log, because it is not kept: a reading, a finding.</summary>
public interface IHandover;
