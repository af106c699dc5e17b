using System.Collections.Immutable;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

internal sealed record DeskState(ImmutableList<Alert> Open, WardSilence Ward);

/// <summary>Holds a home's open alerts: one for each subject and cause, climbing the chain until someone deals with it.</summary>
internal sealed class AlertDesk(Home home, DeskState? saved) : Decider<DeskState>(Name, saved ?? new([], new()))
{
    public const string Name = "alerts";
    private static readonly string[] Verbs = ["acknowledge", "resolve", "shelve", "approve", "decline"];
    private static readonly TimeSpan Stragglers = TimeSpan.FromMinutes(2);

    /// <summary>The events whose data is an <see cref="Alert"/>.</summary>
    public static IReadOnlyList<string> News { get; } =
    [
        EventTypes.AlertRaised, EventTypes.AlertAcknowledged, EventTypes.AlertEscalated,
        EventTypes.AlertShelved, EventTypes.AlertCleared, EventTypes.AlertResolved,
    ];

    public override IEnumerable<Interest> Interests =>
        Interest.In(EventTypes.AttentionNeeded, EventTypes.AttentionWithdrawn, EventTypes.SensorSilent, EventTypes.SensorBack);

    public override IEnumerable<string> Filters => [home.Topics.AlertRequest("+", "+")];

    public override DateTimeOffset? Deadline => Earliest(State.Open.Min(alert => alert.Due), State.Ward.SplitAt);

    private AlertPolicy Policy => home.Alerts;

    private WardSilence Ward
    {
        get => State.Ward;
        set => State = State with { Ward = value };
    }

    private Alert? WardAlert => Find(home.Id, AlertCauses.WardSilent, detail: null);

    public override void Follow(CloudEvent happened, Step step)
    {
        var subject = happened.Subject;
        switch (happened.Type)
        {
            case EventTypes.SensorSilent:
                Ward = Ward with { Silent = Ward.Silent.SetItem(subject, happened.DataAs<Silence>().Since) };
                break;
            case EventTypes.SensorBack:
                Ward = Ward with { Silent = Ward.Silent.Remove(subject) };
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
                if (over.Cause == EventTypes.SensorSilent && Ward.Covered.ContainsKey(subject))
                    Uncover(subject, step);
                break;
        }
    }

    public override void Wake(Step step)
    {
        if (Ward.SplitAt <= step.Now)
            SplitWardAlert(step);
        foreach (var alert in State.Open.Where(alert => alert.Due <= step.Now))
        {
            var reopened = alert with { Status = AlertStatus.Open, Due = step.Now + Policy.AnswerWithin[alert.Priority] };
            if (alert.Status == AlertStatus.Shelved)
                Publish(EventTypes.AlertRaised, reopened, step);
            else if (Policy.Above(alert.Notify) is { } next)
                Publish(EventTypes.AlertEscalated, reopened with { Notify = next }, step);
            else if (alert.Priority >= Priority.Medium || alert.Status == AlertStatus.Acknowledged)
                Publish(EventTypes.AlertEscalated, reopened, step);
            else
                State = State with { Open = State.Open.Replace(alert, alert with { Due = null }) };
        }
    }

    public override void Receive(BusMessage message, Step step) => StaffRequest.Answer(message, home, step, request =>
    {
        var (id, verb) = (message.LevelFromEnd(2), message.LevelFromEnd(1));
        var alert = State.Open.Find(open => open.Id == id)
            ?? throw new InvalidDataException($"No open alert has the id {Spelling.Quote(id)}.");
        alert = alert with { By = request.By, Note = request.Text("note") ?? alert.Note };
        switch (verb)
        {
            // Acknowledging again must not put off the escalation.
            case "acknowledge" when alert.Status == AlertStatus.Acknowledged:
                break;
            case "acknowledge":
                var due = step.Now + Policy.ResolveWithin[alert.Priority];
                Publish(EventTypes.AlertAcknowledged, alert with { Status = AlertStatus.Acknowledged, Due = due }, step);
                break;
            case "shelve":
                Publish(EventTypes.AlertShelved, alert with { Status = AlertStatus.Shelved, Due = step.Now + Shelf(alert, request) }, step);
                break;
            case "resolve":
                Close(alert, AlertOutcome.Resolved, step);
                break;
            case "approve" or "decline" when alert.Cause != AlertCauses.MedicineApproval:
                throw new InvalidDataException("This alert asks for no approval. Acknowledge or resolve it.");
            case "approve" when alert.By is null:
                throw new InvalidDataException("Medicine must be approved by someone. Add \"by\".");
            case "approve" or "decline":
                Close(alert, verb == "approve" ? AlertOutcome.Approved : AlertOutcome.Declined, step);
                break;
            default:
                throw new InvalidDataException($"{Spelling.Quote(verb)} is nothing to do with an alert. {Spelling.Suggest(verb, Verbs)}");
        }
    });

    public override void Connected(Step step) => Show(step);

    public override void Take(IHandover handover, Step step) => Show(step);

    /// <summary>Each worsening is new trouble, and must not hide behind an alert that staff have already answered or shelved.</summary>
    private static bool IsNews(AttentionNeeded need, Alert open) =>
        need.SoundsAgain || open.Cleared || need.Priority > open.Priority
        || (need.Priority == open.Priority && (need.Priority == Priority.High || need.Cause == EventTypes.ConditionWorsened));

    private Alert? Find(string subject, string cause, string? detail) =>
        State.Open.Find(alert => alert.Subject == subject && alert.Cause == cause && alert.Detail == detail);

    private TimeSpan Shelf(Alert alert, StaffRequest request)
    {
        var longest = Policy.LongestShelfFor(alert.Priority);
        return request.Duration("for") is { } span && span > TimeSpan.Zero && span <= longest
            ? span
            : throw new InvalidDataException($"Give \"for\", a duration of up to {Durations.Format(longest)} for this alert.");
    }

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
            Close(alert with { By = null }, AlertOutcome.Cleared, step);
        else if (!alert.Cleared)
            Publish(EventTypes.AlertCleared, alert with { Cleared = true }, step);
    }

    private void Close(Alert alert, AlertOutcome outcome, Step step) =>
        Publish(EventTypes.AlertResolved, alert with { Status = AlertStatus.Resolved, Outcome = outcome, Due = null }, step);

    private void Publish(string type, Alert alert, Step step)
    {
        var others = State.Open.RemoveAll(open => open.Id == alert.Id);
        State = State with { Open = alert.Status == AlertStatus.Resolved ? others : others.Add(alert) };
        step.Emit(type, new About(alert.Subject, alert.Resident, alert.Room), alert);
        Show(step);
    }

    private void Show(Step step)
    {
        var items = State.Open.OrderByDescending(alert => alert.Priority).ThenBy(alert => alert.Raised);
        step.Send(new BusMessage(home.Topics.OpenAlerts, Wire.Encode(new { items })) { Retained = true });
    }

    private bool CoverByWardAlert(string sensor, AttentionNeeded need, Step step)
    {
        if (WardAlert is null || !Ward.StoppedWithTheRest(sensor))
        {
            var together = Ward.StoppedWith(sensor).ToList();
            if (!WardSilence.IsAWard(together, home))
                return false;
            Ward = Ward with { Began = Ward.Silent[sensor], SplitAt = null };
            var named = string.Join(", ", together.Take(5)) + (together.Count > 5 ? " and others" : "");
            var message =
                $"{together.Count} sensors stopped together ({named}). Check the gateway and the network, and look in on their wearers.";
            Raise(new About(home.Id), need with { Cause = AlertCauses.WardSilent, Message = message, SoundsAgain = true }, step);
        }

        Ward = Ward with { Covered = Ward.Covered.SetItem(sensor, need) };
        return true;
    }

    private void Uncover(string sensor, Step step)
    {
        Ward = Ward with { Covered = Ward.Covered.Remove(sensor) };
        if (Ward.Covered.IsEmpty)
            SplitWardAlert(step);
        else if (!WardSilence.IsAWard(Ward.Covered.Keys, home))
            Ward = Ward with { SplitAt = Ward.SplitAt ?? step.Now + Stragglers };
    }

    private void SplitWardAlert(Step step)
    {
        if (WardAlert is { } alert)
            Clear(alert, step);
        foreach (var (id, need) in Ward.Covered)
        {
            if (home.FindSensor(id) is { } sensor)
                Raise(new About(id, sensor.Resident, sensor.Room ?? home.FindResident(sensor.Resident)?.Room), need, step);
        }

        Ward = new WardSilence { Silent = Ward.Silent };
    }
}
