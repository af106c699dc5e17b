using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>
/// How the alerts of one priority that were raised in a shift were dealt with. One is answered when a person first acknowledges, shelves
/// or ends it. One whose cause went away before that has <paramref name="ClearedUnanswered"/>, and counts in neither time.
/// </summary>
public sealed record ResponseTimes(
    Priority Priority, int Alerts, int Escalated, int StillUnanswered, int ClearedUnanswered, Waits? ToAnswer, Waits? ToResolve)
{
    internal static List<ResponseTimes> Of(IEnumerable<AlertNews> news, DateTimeOffset since) =>
    [
        .. from one in news
           where one.Alert.Raised >= since
           group one by one.Alert.Id into life
           group life by life.Last().Alert.Priority into lives
           orderby lives.Key descending
           let unanswered = lives.Where(life => !life.Any(IsAnswer))
           select new ResponseTimes(
               lives.Key,
               lives.Count(),
               lives.Count(life => life.Any(one => one.Type == EventTypes.AlertEscalated)),
               unanswered.Count(life => life.Last().Alert.Outcome is null),
               unanswered.Count(life => life.Last().Alert.Outcome is not null),
               Waits.Until(lives.Select(life => life.FirstOrDefault(IsAnswer))),
               Waits.Until(lives.Select(life => life.FirstOrDefault(IsEndedByAPerson)))),
    ];

    private static bool IsAnswer(AlertNews news) =>
        news.Type is EventTypes.AlertAcknowledged or EventTypes.AlertShelved || IsEndedByAPerson(news);

    private static bool IsEndedByAPerson(AlertNews news) => news.Alert.Outcome is not (null or AlertOutcome.Cleared);
}

/// <summary>Times from the raising of an alert.</summary>
public sealed record Waits(int Count, double MedianSeconds, double LongestSeconds)
{
    internal static Waits? Until(IEnumerable<AlertNews?> ends)
    {
        var seconds = ends.OfType<AlertNews>().Select(end => Math.Round((end.Time - end.Alert.Raised).TotalSeconds, 1)).Order().ToList();
        var count = seconds.Count;
        return count == 0 ? null : new(count, (seconds[(count - 1) / 2] + seconds[count / 2]) / 2, seconds[^1]);
    }
}
