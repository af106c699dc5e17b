using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Calming;

/// <summary>The data of <c>comfort.assessed</c>.</summary>
internal sealed record ComfortAssessment(Help Music, Help Light, Help Visit);

/// <summary>
/// Follows up each episode of stress. The times are fixed from its onset, whenever it ends, so that a score's own fall after a peak is
/// the same in every group. Only what is given early counts, or help would be blamed for the episodes that lasted long enough to get it
/// (a landmark analysis: Anderson, Cain and Gelber, 1983).
/// </summary>
internal sealed class ComfortWatch(Home home, ComfortState? saved) : IWatch
{
    public static readonly TimeSpan FollowedFor = TimeSpan.FromMinutes(20);

    private const int EpisodesKept = 40;
    private const int FewestScores = 10;
    private static readonly TimeSpan GivenWithin = TimeSpan.FromMinutes(5);

    private ComfortState? state = saved;

    /// <summary>Null until an episode has been followed up.</summary>
    public IReadOnlyList<Help>? Helps { get; private set; } = Help.In(saved);

    public DateTimeOffset? Deadline => state?.Open?.Onset + FollowedFor;

    /// <summary>Takes each notice of the other watches as it is published.</summary>
    public void Hear(Notice notice, bool isBacklog)
    {
        if (notice.Data is not StressAssessment { Score: { } score })
            return;
        if (state?.Open is { } open)
        {
            var since = notice.Time - open.Onset;
            if (notice.Type == EventTypes.StressAssessed && since > GivenWithin && since <= FollowedFor)
                state = state with { Open = open with { ScoreSum = open.ScoreSum + score, Scores = open.Scores + 1 } };
        }
        else if (notice.Type == EventTypes.StressHigh && !isBacklog)
        {
            var episode = new FollowedEpisode((int)Math.Round(score), [], After: 0) { Night = home.IsNight(notice.Time) };
            state = (state ?? new()) with { Open = new FollowUp(notice.Time, episode) };
        }
    }

    /// <summary>Takes a <c>command.done</c> that concerns them. What was asked for and never done does not count.</summary>
    public void Follow(CloudEvent done, Turn turn)
    {
        var news = done.DataAs<CommandNews>();
        var rule = home.Rules.FirstOrDefault(one => one.Name == news.Rule);
        if (Comforts.DoneBy(rule, home.FindDevice(done.Subject), news.Action) is { } comfort)
            Give(comfort, done.Time, turn);
    }

    public void Record(ComfortGiven given, Turn turn)
    {
        turn.Notices.Add(new Notice(EventTypes.ComfortGiven, turn.Now, given));
        Give(given.Action, given.Began, turn);
    }

    public void Wake(Turn turn)
    {
        if (state?.Open is not { } open || Deadline > turn.Now)
            return;
        state = state with { Open = null };
        if (open.Scores < FewestScores)
            return;
        var episode = open.Episode with { After = (int)Math.Round(open.ScoreSum / open.Scores) };
        Assess(state with { Episodes = [.. state.Episodes.TakeLast(EpisodesKept - 1), episode], LastOnset = open.Onset }, turn);
    }

    public void Interrupt(Turn turn) => state = state?.Open is null ? state : state with { Open = null };

    public ResidentState SaveTo(ResidentState resident) => resident with { Comfort = state };

    private void Give(Comfort comfort, DateTimeOffset time, Turn turn)
    {
        bool IsEarlyIn(DateTimeOffset? onset) => time >= onset && time <= onset + GivenWithin;
        FollowedEpisode With(FollowedEpisode episode) => episode with { Given = episode.Given.Add(comfort) };

        if (state?.Open is { } open && IsEarlyIn(open.Onset))
            state = state with { Open = open with { Episode = With(open.Episode) } };
        else if (state is { Episodes: [.., var last] all } && IsEarlyIn(state.LastOnset) && !last.Given.Contains(comfort))
            Assess(state with { Episodes = all.SetItem(all.Count - 1, With(last)) }, turn);
    }

    private void Assess(ComfortState next, Turn turn)
    {
        (state, Helps) = (next, Help.In(next));
        turn.Notices.Add(new Notice(EventTypes.ComfortAssessed, turn.Now, new ComfortAssessment(Helps![0], Helps[1], Helps[2])));
    }
}
