using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

public abstract record SensorStep(TimeSpan At, string Sensor) : HouseholdStep(At);

public enum SensorCondition
{
    /// <summary>What it measures is lost.</summary>
    Offline,

    /// <summary>Offline, but it keeps what it measures, and sends that when it is online again.</summary>
    Buffering,
    Online,
    Noisy,
    Clean,

    /// <summary>Off the skin.</summary>
    Loose,
    Worn,
    Low,
    Flat,
    Charged,
}

/// <summary>Changes whatever is given, and leaves the rest.</summary>
public sealed record ChangeSensor(TimeSpan At, string Sensor, SensorCondition? Becomes = null) : SensorStep(At, Sensor)
{
    /// <summary>A multiple of the usual noise.</summary>
    public double? Noise { get; init; }

    /// <summary>Per cent.</summary>
    public double? Battery { get; init; }

    /// <summary>How far its clock is ahead.</summary>
    public TimeSpan? ClockOffset { get; init; }

    /// <summary>How much its clock gains in an hour.</summary>
    public TimeSpan? ClockDrift { get; init; }

    private protected override (string, object?)[] Keys =>
    [
        ("sensor", Sensor), ("becomes", Becomes), ("noise", Noise), ("battery", Battery),
        ("clock-offset", ClockOffset), ("clock-drift", ClockDrift),
    ];
}

public sealed record SendReading(TimeSpan At, string Sensor, Signal Signal, Payload Payload, bool Retained = false) : SensorStep(At, Sensor)
{
    private protected override (string, object?)[] Keys =>
        [("sensor", Sensor), ("signal", Signal), ("send", Payload), ("retained", Retained ? true : null)];
}

/// <summary>Plays those signals of a recording that the sensor has. <see cref="Options"/> are those it was opened with.</summary>
public sealed record PlayRecording(TimeSpan At, string Sensor, Recording Recording) : SensorStep(At, Sensor)
{
    public RecordingOptions Options { get; init; } = new();

    public TimeSpan? From { get; init; }

    public TimeSpan? To { get; init; }

    private protected override (string, object?)[] Keys =>
    [
        ("sensor", Sensor), ("play", Path.GetFullPath(Recording.Path)),
        ("signal", Options.Signal), ("rate", Options.RateHz), ("channel", Options.Channel), ("from", From), ("to", To),
    ];

    /// <summary>A Bluetooth strap sends intervals too.</summary>
    internal static List<Signal> KindsFor(Care.Homes.Sensor sensor, IEnumerable<Signal> kinds) =>
        [.. kinds.Where(kind => sensor.Signals.Contains(kind) || (kind == Signal.Rr && sensor.Signals.Contains(Signal.BleHr)))];
}
