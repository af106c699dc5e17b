using AmbientCare.Care.Bus;
using AmbientCare.Care.Webhooks;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Running;

/// <summary>Hears a run as it happens, in order, and keeps only what it needs. Times are from the start of the scenario.</summary>
public abstract class RunObserver
{
    /// <summary>The broker took a message, from anybody. It may yet be lost or late.</summary>
    public virtual void Published(Publication publication)
    {
    }

    /// <summary>The broker handed a message to the platform, perhaps not for the first time.</summary>
    public virtual void Delivered(TimeSpan at, BusMessage message)
    {
    }

    public virtual void Posted(TimeSpan at, WebhookPost post, bool taken)
    {
    }

    public virtual void Witnessed(TimeSpan at, Deed deed)
    {
    }

    /// <summary>A step is about to be applied.</summary>
    public virtual void Applied(ScenarioStep step)
    {
    }

    /// <summary>Everything up to this time has happened. It is called at least once in every ten seconds of the scenario.</summary>
    public virtual void Reached(TimeSpan at)
    {
    }

    /// <summary>The run is over. Whatever this observer judges becomes part of its result.</summary>
    public virtual IEnumerable<Verdict> Conclude() => [];
}

/// <summary>One thing that was checked. It held if there is no <paramref name="Failure"/>.</summary>
public sealed record Verdict(string Name, string? Failure = null);
