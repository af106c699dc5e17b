using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

public enum PlatformAct
{
    Crash,

    /// <summary>In good order.</summary>
    Stop,
    Start,

    /// <summary>Stops in good order and starts at once.</summary>
    Restart,

    /// <summary>Takes up a changed home file without stopping.</summary>
    Reload,
}

public sealed record ControlPlatform(TimeSpan At, PlatformAct Act) : ScenarioStep(At)
{
    /// <summary>Puts a crash off until just after this many more commits, publications, posts and acknowledgements.</summary>
    public int? AfterWrites { get; init; }

    /// <summary>A changed home file to go on with.</summary>
    public HomeSource? Home { get; init; }

    private protected override (string, object?)[] Keys => [("platform", Act), ("after-writes", AfterWrites), ("home", Home)];
}

public enum BrokerState
{
    Down,

    /// <summary>Down, and it forgets its sessions and retained messages.</summary>
    Wiped,
    Up,
}

public sealed record SetBroker(TimeSpan At, BrokerState State) : ScenarioStep(At)
{
    private protected override (string, object?)[] Keys => [("broker", State)];
}

public enum Health
{
    Failing,
    Working,
}

public sealed record SetStore(TimeSpan At, Health Health) : ScenarioStep(At)
{
    private protected override (string, object?)[] Keys => [("store", Health)];
}

/// <summary>The receiver of a webhook, or of the heartbeat, stops or starts taking posts.</summary>
public sealed record SetReceiver(TimeSpan At, string Receiver, bool Online) : ScenarioStep(At)
{
    private protected override (string, object?)[] Keys => [("webhook", Receiver), ("becomes", Online ? "online" : "offline")];
}

public enum MessageFault
{
    Lost,
    Late,
    Repeated,
    Normal,
}

/// <summary>
/// From now on this befalls a share of the messages on a <paramref name="Topic"/> filter: by default all, on every topic.
/// </summary>
public sealed record DisturbMessages(TimeSpan At, MessageFault Fault, string? Topic = null, double? Rate = null) : ScenarioStep(At)
{
    internal static readonly TimeSpan UsualDelay = TimeSpan.FromSeconds(2);

    /// <summary>How late a message or its repeat is.</summary>
    public TimeSpan? By { get; init; }

    private protected override (string, object?)[] Keys => [("messages", Fault), ("topic", Topic), ("rate", Rate), ("by", By)];
}
