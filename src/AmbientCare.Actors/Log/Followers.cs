using Akka.Actor;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Log;

/// <summary>Passes the log's entries to the deciders that follow them, and knows how far they have all answered.</summary>
internal sealed class Followers(HomeWiring wiring, long followed)
{
    /// <summary>For each entry that has been passed on, how many deciders have yet to answer it.</summary>
    private readonly SortedList<long, int> unanswered = [];

    public long PassedOn { get; private set; } = followed;

    public long Followed => unanswered.Count > 0 ? unanswered.GetKeyAtIndex(0) - 1 : PassedOn;

    public bool AllHaveAnswered => unanswered.Count == 0;

    public void PassOn(IEnumerable<LogEntry> entries)
    {
        foreach (var entry in entries.Where(entry => entry.Sequence > PassedOn))
        {
            PassedOn = entry.Sequence;
            foreach (var follower in wiring.Routing.FollowersOf(entry.Event))
            {
                unanswered[entry.Sequence] = unanswered.GetValueOrDefault(entry.Sequence) + 1;
                follower.Tell(entry);
            }
        }
    }

    public void Answered(long sequence)
    {
        if (--unanswered[sequence] == 0)
            unanswered.Remove(sequence);
    }
}
