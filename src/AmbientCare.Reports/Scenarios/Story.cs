using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Reports.Scenarios;

/// <summary>One resident's run. Times are from its start.</summary>
internal sealed class Story(TimeSpan duration)
{
    public SortedDictionary<Signal, Series> Signals { get; } = [];

    public Series Stress => field ??= new Series(duration);

    public Series News2 => field ??= new Series(duration);

    /// <summary>What the scenario made of them, which the platform is never told.</summary>
    public List<(TimeSpan At, BodyState State)> States { get; } = [];

    public List<(TimeSpan At, string Type)> Events { get; } = [];

    public void Measure(Signal signal, TimeSpan at, double value)
    {
        if (!Signals.TryGetValue(signal, out var series))
            Signals[signal] = series = new Series(duration);
        series.Add(at, value);
    }
}

/// <summary>An alert from when it first sounded.</summary>
internal sealed record AlertSpell(Alert Latest, TimeSpan Raised)
{
    public TimeSpan? Acknowledged { get; init; }

    public TimeSpan? Ended { get; init; }

    public bool Escalated { get; init; }
}

/// <summary>A command from when it was issued. It has an <see cref="Outcome"/> once it has ended.</summary>
internal sealed record Errand(string Device, string Action, TimeSpan Issued)
{
    public string? Outcome { get; init; }

    public TimeSpan Took { get; init; }
}
