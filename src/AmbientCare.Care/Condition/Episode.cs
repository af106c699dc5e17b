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
        || Unresponsiveness(one) > Unresponsiveness(than);

    /// <summary>Confusion and coma both score 3, but going from one to the other is news.</summary>
    private static double Unresponsiveness(ConditionAssessment assessment) => assessment.Signs.GetValueOrDefault(Signal.Consciousness)?.Value ?? 0;
}
