using AmbientCare.Care.Detectors;
using AmbientCare.Care.Stress;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Residents;

/// <summary>
/// Scores an overtaken backlog on a copy of the watch, so that the past neither starts an episode nor shifts the baseline.
/// </summary>
internal sealed class StressHistory(StressSettings settings)
{
    private static readonly TimeSpan SameBacklog = TimeSpan.FromMinutes(5);

    private StressWatch? copy;
    private DateTimeOffset reached;

    public IEnumerable<Notice> Score(Finding finding, StressState present)
    {
        if (copy is null || (finding.Time - reached).Duration() > SameBacklog)
            copy = new StressWatch(settings, present);
        reached = finding.Time;
        List<Notice> notices = [];
        copy.Take(finding, notices);
        return notices.Where(notice => notice.Type == EventTypes.StressAssessed);
    }
}
