using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>
/// A spell of being out of condition. <paramref name="Told"/> is what staff have last been told, <paramref name="Troubling"/> the
/// signs that have played a part, and <paramref name="Due"/> when an improvement will have lasted long enough to believe.
/// </summary>
internal sealed record Episode(ConditionAssessment Told, IReadOnlyList<Signal> Troubling, bool ToldAsHistory, DateTimeOffset? Due = null)
{
    private static readonly TimeSpan ImprovementHold = TimeSpan.FromMinutes(5);

    /// <summary>The episode after an assessment, and the type of event that it calls for, if any.</summary>
    public static (Episode? Episode, string? News) Advance(Episode? episode, ConditionAssessment now, DateTimeOffset at, bool isBacklog)
    {
        // What was first seen in a backlog moved nothing, so it is told again once it is seen to be still so.
        var confirmed = episode is { ToldAsHistory: true } && !isBacklog && now.Troubling().Any(sign => now.Signs[sign].Time == at);
        if (now.Urgency > Urgency.Routine && (episode is null || confirmed || IsWorse(now, episode.Told)))
            return (new Episode(now, [.. now.Troubling().Union(episode?.Troubling ?? [])], isBacklog), EventTypes.ConditionWorsened);
        if (episode is null)
            return (null, null);

        // A sign that has merely gone stale has not got better.
        var recovered = now.Urgency == Urgency.Routine && episode.Troubling.All(now.Signs.ContainsKey);
        if (!recovered && !IsWorse(episode.Told, now))
            return (episode with { Due = null }, null);
        if (!(episode.Due <= at))
            return (episode with { Due = episode.Due ?? at + ImprovementHold }, null);
        return recovered ? (null, EventTypes.ConditionRecovered) : (episode with { Told = now, Due = null }, null);
    }

    private static bool IsWorse(ConditionAssessment one, ConditionAssessment than) =>
        one.Urgency > than.Urgency || one.Score >= than.Score + 2
        || one.Indications.Except(than.Indications).Any() || one.Concerns.Except(than.Concerns).Any()
        || one.Signs.Any(sign => sign.Value.Points == 3 && IsRedder(sign.Key, sign.Value, than.Signs.GetValueOrDefault(sign.Key)));

    /// <summary>The chart stops at 3 points, but a saturation of 91 and one of 70 are not the same news.</summary>
    private static bool IsRedder(Signal sign, ScoredSign now, ScoredSign? before) => before is not { Points: 3 } || sign switch
    {
        Signal.Consciousness => now.Value > before.Value,
        Signal.Spo2 => before.Value - now.Value >= 4,
        Signal.Temperature => before.Value - now.Value >= 0.5,
        Signal.Respiration => now.Value <= 8 ? before.Value - now.Value >= 2 : now.Value - before.Value >= 5,
        Signal.HeartRate => now.Value <= 40 ? before.Value - now.Value >= 7 : now.Value - before.Value >= 20,
        _ => now.Value <= 90 ? before.Value - now.Value >= 10 : now.Value - before.Value >= 20,
    };
}
