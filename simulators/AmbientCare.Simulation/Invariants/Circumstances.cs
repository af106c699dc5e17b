using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>What works, and since when. Nothing can be asked of a platform that is down, so deadlines run only while it is not.</summary>
internal sealed class Circumstances(Scenario scenario)
{
    private readonly HashSet<string?> disturbedTopics = [];
    private TimeSpan longestDelay;
    private TimeSpan? onlineSince;
    private TimeSpan? storingSince = TimeSpan.Zero;
    private TimeSpan? undisturbedSince = TimeSpan.Zero;

    public TimeSpan Now { get; set; }

    public DateTimeOffset Clock => scenario.Start + Now;

    public Scenario Scenario => scenario;

    /// <summary>The home as the platform was last started with it.</summary>
    public Home Home { get; private set; } = scenario.Home;

    /// <summary>How long the platform has been running and connected, without a break, since a given time.</summary>
    public TimeSpan OnlineAfter(TimeSpan time) => Unbroken(time, onlineSince);

    /// <summary>The same, and with a store that works.</summary>
    public TimeSpan WorkingAfter(TimeSpan time) => Unbroken(time, onlineSince, storingSince);

    /// <summary>The same, and with no message lost, late or repeated.</summary>
    public TimeSpan FaultlessAfter(TimeSpan time) => Unbroken(time, onlineSince, storingSince, undisturbedSince);

    public void Hear(Publication publication)
    {
        if (publication.ByPlatform && publication.Message.Topic == Home.Topics.Status)
            onlineSince = publication.Message.Payload.AsSpan().SequenceEqual("online"u8) ? onlineSince ?? Now : null;
    }

    public void Apply(ScenarioStep step)
    {
        switch (step)
        {
            case SetBroker { State: not BrokerState.Up }:
                onlineSince = null;
                break;
            case SetStore store:
                storingSince = store.Health == Health.Failing ? null : storingSince ?? Now;
                break;
            case ControlPlatform { Home: { } changed }:
                Home = changed.Home;
                break;
            case DisturbMessages { Fault: MessageFault.Normal } mended:
                disturbedTopics.RemoveWhere(topic => mended.Topic is null || mended.Topic == topic);
                if (disturbedTopics.Count == 0 && undisturbedSince is null)
                    (undisturbedSince, longestDelay) = (Now + longestDelay, TimeSpan.Zero);
                break;
            case DisturbMessages fault:
                disturbedTopics.Add(fault.Topic);
                // Delays add up, and those of an earlier fault may still be running.
                longestDelay += (fault.By ?? DisturbMessages.UsualDelay)
                    + (undisturbedSince > Now ? undisturbedSince.Value - Now : default);
                undisturbedSince = null;
                break;
        }
    }

    private TimeSpan Unbroken(TimeSpan from, params ReadOnlySpan<TimeSpan?> conditions)
    {
        foreach (var since in conditions)
            from = since is null ? Now : since > from ? since.Value : from;
        return from < Now ? Now - from : TimeSpan.Zero;
    }
}
