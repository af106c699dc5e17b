using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Qrst;

/// <param name="Run">How many windows in a row have said the opposite of <paramref name="Unusual"/>.</param>
/// <param name="Unusual">A review has been suggested, and the shape has not been ordinary since.</param>
internal sealed record QrstState(int Run = 0, bool Unusual = false, DateTimeOffset? Suggested = null);

/// <summary>The data of <c>qrst.assessed</c> and <c>qrst.unusual</c>.</summary>
internal sealed record QrstNews(string Sensor, double Score, string Reason);

/// <summary>
/// Suggests a review of a heartbeat's shape, once. Most such shapes are years old, so it says no more unless the shape has been ordinary
/// for an hour and a month has passed.
/// </summary>
internal sealed class QrstWatch(Resident resident, QrstState? saved) : IWatch
{
    /// <summary>Well above the classifier's own boundary, where about a fifth of normal ECGs would be sent for review.</summary>
    public const double ReviewScore = 75;

    private const int UnusualWindows = 3, OrdinaryWindows = 12;

    private static readonly TimeSpan NotAgainWithin = TimeSpan.FromDays(30);

    private QrstState? state = saved;

    public void Take(Finding finding, Turn turn)
    {
        if (finding is not QrstWindow { Assessment: var assessment } window || resident.Pacemaker)
            return;
        var news = new QrstNews(window.Sensor, assessment.Score, assessment.Reason);
        turn.Notices.Add(new Notice(EventTypes.QrstAssessed, window.Time, news));

        // A rule does not act on a backlog, so the one suggestion would be lost there.
        if (turn.Step.IsBacklog(window.Time))
            return;
        state ??= new();
        var turning = state.Unusual ? assessment.Score < QrstAssessment.AbnormalScore : assessment.Score >= ReviewScore;
        state = state with { Run = turning ? state.Run + 1 : 0 };
        if (state is { Unusual: true, Run: >= OrdinaryWindows })
        {
            state = state with { Run = 0, Unusual = false };
        }
        else if (state is { Unusual: false, Run: >= UnusualWindows } && !(window.Time - state.Suggested < NotAgainWithin))
        {
            state = new(Unusual: true, Suggested: window.Time);
            turn.Notices.Add(new Notice(EventTypes.QrstUnusual, window.Time, news));
        }
    }

    public ResidentState SaveTo(ResidentState resident) => resident.Qrst == state ? resident : resident with { Qrst = state };
}
