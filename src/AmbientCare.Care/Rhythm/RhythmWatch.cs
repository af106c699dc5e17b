using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Rhythm;

/// <param name="IrregularSince">The start of the episode under way, if one is.</param>
/// <param name="TurningSince">Since when every window that could be judged has said the opposite.</param>
/// <param name="LastJudged">The time of the last window that counted.</param>
/// <param name="LastElectrical">The time of the last one from an ECG or a strap.</param>
public sealed record RhythmState(
    DateTimeOffset? IrregularSince = null,
    DateTimeOffset? TurningSince = null,
    DateTimeOffset? LastJudged = null,
    DateTimeOffset? LastElectrical = null);

/// <summary>
/// The data of <c>rhythm.irregular</c> and <c>rhythm.regular</c>. <paramref name="Since"/> is when the episode was first seen.
/// </summary>
public sealed record RhythmChange(string Sensor, Signal Signal, DateTimeOffset Since, double? HeartRate);

/// <summary>
/// Raises <c>rhythm.irregular</c> once for each episode and <c>rhythm.regular</c> at its end. An episode ends more slowly than it
/// starts, so that a few regular minutes do not make two of it. A window too poor to judge neither starts nor ends one.
/// </summary>
public sealed class RhythmWatch(RhythmState? saved) : IWatch
{
    // A little under three and eleven windows, whose times are not exact.
    private static readonly TimeSpan Onset = TimeSpan.FromSeconds(55), Recovery = TimeSpan.FromSeconds(295);
    private static readonly TimeSpan Stale = TimeSpan.FromSeconds(100);

    public RhythmState State { get; private set; } = saved ?? new RhythmState();

    void IWatch.Take(Finding finding, Turn turn) => Take(finding, turn.Notices);

    ResidentState IWatch.SaveTo(ResidentState state) => state with { Rhythm = State };

    public void Take(Finding finding, ICollection<Notice> notices)
    {
        if (finding is not HeartWindow { Irregular: { } irregular } window)
            return;
        // Movement disturbs a pulse wave far more than an ECG, so where a resident wears both the ECG decides.
        if (window.Signal == Signal.Ppg && window.Time - State.LastElectrical < Stale)
            return;

        var turningSince = window.Time - State.LastJudged < Stale ? State.TurningSince ?? window.Time : window.Time;
        State = State with
        {
            TurningSince = irregular == State.IrregularSince.HasValue ? null : turningSince,
            LastJudged = window.Time,
            LastElectrical = window.Signal == Signal.Ppg ? State.LastElectrical : window.Time,
        };
        if (!(window.Time - State.TurningSince >= (irregular ? Onset : Recovery)))
            return;

        var rate = window.HeartRateLast60s is { } perMinute ? Math.Round(perMinute) : (double?)null;
        var change = new RhythmChange(window.Sensor, window.Signal, State.IrregularSince ?? turningSince, rate);
        notices.Add(new Notice(irregular ? EventTypes.RhythmIrregular : EventTypes.RhythmRegular, window.Time, change));
        State = State with { IrregularSince = irregular ? turningSince : null, TurningSince = null };
    }
}
