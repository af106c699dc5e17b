using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

/// <summary>Holds a home's open alerts: one for each subject and cause, climbing the chain until someone deals with it.</summary>
internal sealed class AlertDesk(Home home, DeskState? saved) : Decider<DeskState>(Name, saved ?? new())
{
    public const string Name = "alerts";
    private static readonly TimeSpan Stragglers = TimeSpan.FromMinutes(2);

    private readonly TableIndex<Alert, (string, string, string?)> byTrouble = new(alert => [(alert.Subject, alert.Cause, alert.Detail)]);
    private readonly Timetable<Alert> timetable = new(alert => alert.Due);
    private readonly AlertList list = new(home.Topics);
    private readonly WardSilence ward = new(home);

    /// <summary>The events whose data is an <see cref="Alert"/>.</summary>
    public static IReadOnlyList<string> News { get; } =
    [
        EventTypes.AlertRaised, EventTypes.AlertAcknowledged, EventTypes.AlertEscalated,
        EventTypes.AlertShelved, EventTypes.AlertCleared, EventTypes.AlertResolved,
    ];

    public override IEnumerable<Interest> Interests =>
        Interest.In(EventTypes.AttentionNeeded, EventTypes.AttentionWithdrawn, EventTypes.SensorSilent, EventTypes.SensorBack);

    public override IEnumerable<string> Filters => [home.Topics.AlertRequest("+", "+")];

    public override DateTimeOffset? Deadline => Earliest(timetable.Next(State.Open), State.SplitAt, list.Deadline);

    private AlertPolicy Policy => home.Alerts;

    private Alert? WardAlert => Find(home.Id, AlertCauses.WardSilent, detail: null);

    /// <summary>The home file may have changed, and nothing will withdraw what was raised by or about something that has left it.</summary>
    public override void Start(Step step)
    {
        State = State with { Silent = State.Silent.RemoveRange(State.Silent.Keys.Where(sensor => home.FindSensor(sensor) is null)) };
        foreach (var sensor in State.Covered.Keys.Where(sensor => home.FindSensor(sensor) is null))
            Uncover(sensor, step);
        var rules = home.Rules.Select(rule => rule.Name).ToHashSet();
        foreach (var alert in State.Open.Values)
        {
            if (!home.Has(new About(alert.Subject, alert.Resident)) || !(rules.Contains(alert.Rule) || AlertCauses.OutlivesItsRule(alert)))
                Clear(alert, step);
        }
    }

    public override void Follow(CloudEvent happened, Step step)
    {
        var subject = happened.Subject;
        switch (happened.Type)
        {
            case EventTypes.SensorSilent:
                State = State with { Silent = State.Silent.SetItem(subject, new SilentSensor(happened.DataAs<Silence>().Since)) };
                break;
            case EventTypes.SensorBack:
                State = State with { Silent = State.Silent.Remove(subject) };
                break;
            case EventTypes.AttentionNeeded:
                var need = happened.DataAs<AttentionNeeded>();
                if (need.Cause != EventTypes.SensorSilent || !CoverByWardAlert(subject, need, step))
                    Raise(About.SameAs(happened), need, step);
                break;
            default:
                var over = happened.DataAs<AttentionWithdrawn>();
                if (Find(subject, over.Cause, over.Detail) is { } alert && alert.Rule == over.Rule)
                    Clear(alert, step);
                if (over.Cause == EventTypes.SensorSilent && State.Covered.ContainsKey(subject))
                    Uncover(subject, step);
                break;
        }
    }

    public override void Wake(Step step)
    {
        if (State.SplitAt <= step.Now)
            SplitWardAlert(step);
        foreach (var (_, alert) in timetable.DueBy(State.Open, step.Now))
        {
            var reopened = alert with { Status = AlertStatus.Open, Due = step.Now + Policy.AnswerWithin[alert.Priority] };
            if (alert.Status == AlertStatus.Shelved)
                Publish(EventTypes.AlertRaised, reopened, step);
            else if (Policy.Above(alert.Notify) is { } next)
                Publish(EventTypes.AlertEscalated, reopened with { Notify = next }, step);
            else if (alert.Priority >= Priority.Medium || alert.Status == AlertStatus.Acknowledged)
                Publish(EventTypes.AlertEscalated, reopened, step);
            else
                State = State with { Open = State.Open.SetItem(alert.Id, alert with { Due = null }) };
        }

        if (list.Deadline <= step.Now)
            list.Show(State.Open, step);
    }

    public override void Receive(BusMessage message, Step step) => StaffRequest.Answer(message, home, step, request =>
    {
        var (id, verb) = (message.LevelFromEnd(2), message.LevelFromEnd(1));
        var alert = State.Open.GetValueOrDefault(id) ?? throw new InvalidDataException($"No open alert has the id {Spelling.Quote(id)}.");
        if (AlertRequests.Apply(verb, request, alert, Policy, step.Now) is var (type, changed))
            Publish(type, changed, step);
    });

    public override void Connected(Step step) => list.Show(State.Open, step);

    public override void Take(IHandover handover, Step step) => list.Show(State.Open, step);

    /// <summary>Each worsening is new trouble, and must not hide behind an alert that staff have already answered or shelved.</summary>
    private static bool IsNews(AttentionNeeded need, Alert open) =>
        need.SoundsAgain || open.Cleared || need.Priority > open.Priority
        || (need.Priority == open.Priority && (need.Priority == Priority.High || need.Cause == EventTypes.ConditionWorsened));

    private Alert? Find(string subject, string cause, string? detail) =>
        byTrouble.At(State.Open, (subject, cause, detail)).FirstOrDefault();

    private void Raise(About about, AttentionNeeded need, Step step)
    {
        var open = Find(about.Subject, need.Cause, need.Detail);
        var answerBy = step.Now + Policy.AnswerWithin[open?.Priority > need.Priority ? open.Priority : need.Priority];
        if (open is not null && !IsNews(need, open))
            return;

        Publish(EventTypes.AlertRaised, new Alert
        {
            Id = open?.Id ?? step.NewId(),
            Priority = open?.Priority > need.Priority ? open.Priority : need.Priority,
            Cause = need.Cause,
            Detail = need.Detail,
            Subject = about.Subject,
            Resident = about.Resident,
            Room = about.Room,
            Message = need.Message,
            Event = need.Event,
            Rule = need.Rule,
            Raised = open?.Raised ?? step.Now,
            Count = (open?.Count ?? 0) + 1,
            Notify = open?.Notify ?? Policy.Chain[0],
            // Someone who keeps pressing the button must not keep putting off the escalation.
            Due = open?.Status == AlertStatus.Open ? Earliest(open.Due, answerBy) : answerBy,
        }, step);
    }

    private void Clear(Alert alert, Step step)
    {
        if (alert.Priority != Priority.High)
            Publish(EventTypes.AlertResolved, alert.Ended(AlertOutcome.Cleared) with { By = null }, step);
        else if (!alert.Cleared)
            Publish(EventTypes.AlertCleared, alert with { Cleared = true }, step);
    }

    private void Publish(string type, Alert alert, Step step)
    {
        var isOver = alert.Status == AlertStatus.Resolved;
        State = State with { Open = isOver ? State.Open.Remove(alert.Id) : State.Open.SetItem(alert.Id, alert) };
        step.Emit(type, new About(alert.Subject, alert.Resident, alert.Room), alert);
        list.Changed(State.Open, step);
    }

    private bool CoverByWardAlert(string sensor, AttentionNeeded need, Step step)
    {
        if (WardAlert is null || !WardSilence.StoppedWithTheRest(sensor, State))
        {
            var together = ward.StoppedWith(sensor, State);
            if (!ward.IsAWard(together))
                return false;
            State = State with { WardSilentSince = State.Silent[sensor].Since, SplitAt = null };
            var named = string.Join(", ", together.Take(5)) + (together.Count > 5 ? " and others" : "");
            var message =
                $"{together.Count} sensors stopped together ({named}). Check the gateway and the network, and look in on their wearers.";
            Raise(new About(home.Id), need with { Cause = AlertCauses.WardSilent, Message = message, SoundsAgain = true }, step);
        }

        State = State with { Covered = State.Covered.SetItem(sensor, need) };
        return true;
    }

    private void Uncover(string sensor, Step step)
    {
        State = State with { Covered = State.Covered.Remove(sensor) };
        if (State.Covered.Count == 0)
            SplitWardAlert(step);
        else if (!ward.IsAWard(State.Covered.Keys))
            State = State with { SplitAt = State.SplitAt ?? step.Now + Stragglers };
    }

    private void SplitWardAlert(Step step)
    {
        if (WardAlert is { } alert)
            Clear(alert, step);
        foreach (var (id, need) in State.Covered)
        {
            if (home.FindSensor(id) is { } sensor)
                Raise(new About(id, sensor.Resident, sensor.Room ?? home.FindResident(sensor.Resident)?.Room), need, step);
        }

        State = new DeskState { Open = State.Open, Silent = State.Silent };
    }
}
