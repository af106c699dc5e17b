using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace AmbientCare.Care.Calming;

/// <summary>
/// An episode of stress that was followed up: its score at the <paramref name="Start"/>, before anything was done, what was
/// <paramref name="Given"/>, and the mean score <paramref name="After"/>.
/// </summary>
internal sealed record FollowedEpisode(int Start, ImmutableSortedSet<Comfort> Given, int After)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Night { get; init; }
}

/// <summary>An episode whose scores are still being gathered.</summary>
internal sealed record FollowUp(DateTimeOffset Onset, FollowedEpisode Episode, double ScoreSum = 0, int Scores = 0);

internal sealed record ComfortState
{
    /// <summary>The latest, oldest first.</summary>
    public ImmutableList<FollowedEpisode> Episodes { get; init; } = [];

    /// <summary>When the last of them began, since staff may record a visit well after it.</summary>
    public DateTimeOffset? LastOnset { get; init; }

    public FollowUp? Open { get; init; }
}
