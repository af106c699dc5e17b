using AmbientCare.Actors.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Log;

/// <summary>
/// Passes each step's events to the deciders that follow them, commits the steps that have gathered as one transaction, and only then
/// publishes and acknowledges. A step is never stored before its cause. While the store fails, the steps are kept and alerts still go out.
/// </summary>
/// <param name="reportFault">Is given the reason when the store begins to fail, and null when it works again.</param>
internal sealed class LogWriter(HomeWiring wiring, Followers followers, Outlet outlet, LogMarks atStart, Action<string?> reportFault)
{
    private readonly Uncommitted pending = new();
    private LogMarks stored = atStart;
    private long written = atStart.Written;
    private long soundedUncommitted;

    public long Written => written;

    public bool StoreIsFailing { get; private set; }

    public bool NeedsStore => pending.NeedsStore;

    public bool MarksHaveMoved => Marks != stored;

    private LogMarks Marks => new(written, followers.Followed, outlet.Published);

    public void Admit(IReadOnlyList<Commit> commits)
    {
        foreach (var commit in commits)
        {
            var earlier = pending.Entries.Count;
            pending.Add(commit, ref written);
            followers.PassOn(pending.Entries.Skip(earlier));
            if (commit.Followed is { } sequence)
                followers.Answered(sequence);
        }
    }

    public void ShowDepths()
    {
        var (metrics, marks) = (wiring.Metrics, Marks);
        (metrics.Unfollowed, metrics.Unpublished) = (marks.Written - marks.Followed, marks.Written - marks.Published);
        metrics.StoreIsFailing = StoreIsFailing;
    }

    public void CommitPending(bool evenIfOnlyMarksMoved)
    {
        var committedBefore = stored.Written;
        var batch = pending.NeedsStore || evenIfOnlyMarksMoved || StoreIsFailing ? pending.ToBatch(Marks) : null;
        var reachesOutside = pending.Posts.Count > 0 || pending.Acknowledgements.Any() || pending.Messages.Any();
        if ((batch is not null || reachesOutside) && !TryStore(batch))
        {
            SoundUncommittedAlerts();
            return;
        }

        outlet.Release(pending, committedBefore);
        pending.Clear();
    }

    public bool TryVerify() => TryStore(batch: null);

    public void SoundUncommittedAlerts()
    {
        var fresh = pending.Entries[(pending.Entries.FindLastIndex(entry => entry.Sequence <= soundedUncommitted) + 1)..];
        outlet.SoundUncommitted(pending, fresh);
        soundedUncommitted = written;
        pending.Lighten();
    }

    /// <summary>With no batch, it only checks that the home is still this holder's. If not, that throws and stops the home.</summary>
    private bool TryStore(Batch? batch)
    {
        var wasFailing = StoreIsFailing;
        try
        {
            if (batch is null)
            {
                wiring.Ports.Store.Verify();
                return true;
            }

            var began = wiring.Ports.Clock.GetTimestamp();
            wiring.Ports.Store.Commit(batch);
            wiring.Metrics.Committed(batch.Entries, wiring.Ports.Clock.GetElapsedTime(began));
            (stored, StoreIsFailing) = (batch.Marks, false);
            wiring.Progress.Reach(stored.Written);
            if (wasFailing)
                reportFault(null);
        }
        catch (IOException error)
        {
            StoreIsFailing = true;
            if (!wasFailing)
                reportFault($"nothing can be saved, so alerts go out but no device is commanded: {error.Message}");
        }

        return !StoreIsFailing;
    }
}
