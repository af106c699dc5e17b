using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

/// <summary>Keeps the retained list of open alerts. In a flood it is cut short and sent less often; the events are never held up.</summary>
internal sealed class AlertList(Topics topics)
{
    private const int MostListed = 200;
    private const int MostSentAtEveryChange = 20;
    private static readonly TimeSpan PauseWhenLong = TimeSpan.FromSeconds(1);

    private readonly TableIndex<Alert, (int, DateTimeOffset)> byUrgency = new(alert => [(-(int)alert.Priority, alert.Raised)]);
    private Table<Alert>? shown;
    private DateTimeOffset shownAt;

    public DateTimeOffset? Deadline { get; private set; }

    public void Show(Table<Alert> open, Step step)
    {
        (shown, shownAt, Deadline) = (open, step.Now, null);
        var list = new OpenAlerts([.. byUrgency.InOrder(open).Take(MostListed)], open.Count);
        step.Send(new BusMessage(topics.OpenAlerts, Wire.Encode(list)) { Retained = true });
    }

    /// <summary>A long list is sent only from a wake of its own, so that no alert waits for it to be written.</summary>
    public void Changed(Table<Alert> open, Step step)
    {
        if (open.Count <= MostSentAtEveryChange && open != shown)
            Show(open, step);
        else if (open != shown)
            Deadline ??= shownAt + PauseWhenLong > step.Now ? shownAt + PauseWhenLong : step.Now;
    }
}
