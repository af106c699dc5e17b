using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household;

/// <summary>Staff with a pager: they know of the alerts that reach them over MQTT, and answer as steps tell them to.</summary>
internal sealed class SimulatedStaff : IAsyncDisposable
{
    private const string UsualName = "nurse";

    private readonly OrderedDictionary<string, Alert> open = [];
    private readonly Topics topics;
    private readonly Agenda agenda;
    private readonly Link link;
    private SetStaffHabits habits = new(TimeSpan.Zero);
    private bool mayHaveMissedSome;

    public SimulatedStaff(Premises premises)
    {
        (topics, agenda) = (premises.Home.Topics, premises.Agenda);
        string[] news = [EventTypes.AlertRaised, EventTypes.AlertAcknowledged, EventTypes.AlertShelved, EventTypes.AlertResolved];
        var client = premises.Client("staff", [topics.OpenAlerts, .. news.Select(type => topics.Event(type, "+"))]);
        link = new Link(premises.Bus, agenda, client)
        {
            Connected = () => mayHaveMissedSome = true,
            Received = Hear,
        };
        link.Open();
    }

    /// <summary>Null if the step was carried out, and otherwise why not.</summary>
    public string? Apply(StaffStep step)
    {
        var by = step.By ?? UsualName;
        switch (step)
        {
            case SetStaffHabits changed:
                habits = changed;
                foreach (var alert in open.Values)
                    PlanAnswers(alert);
                break;
            case AnswerAlert answer:
                return Answer(answer, by);
            case MarkPresence mark:
                var value = mark.Whereabouts == Whereabouts.Back ? "present" : Wire.NameOf(mark.Whereabouts);
                Ask(topics.ResidentRequest(mark.Resident, "presence"), new { value, @for = Span(mark.For), by });
                break;
            case RecordDose dose:
                Ask(topics.ResidentRequest(dose.Resident, "dose"), new { dose.Item, time = agenda.Now - (dose.Ago ?? TimeSpan.Zero), by });
                break;
            case EnterObservations set:
                var request = set.Signs.ValueKind == JsonValueKind.Object ? JsonObject.Create(set.Signs)! : [];
                (request["time"], request["by"]) = ((agenda.Now - (set.Ago ?? TimeSpan.Zero)).UtcDateTime, by);
                Ask(topics.ResidentRequest(set.Resident, "observations"), request);
                break;
            case PauseMonitoring pause:
                Ask(topics.ResidentRequest(pause.Resident, "pause"), new { @for = Span(pause.For), pause.Reason, by });
                break;
            case ResumeMonitoring resume:
                Ask(topics.ResidentRequest(resume.Resident, "resume"), new { by });
                break;
            case GiveComfort given:
                var began = agenda.Now - (given.Ago ?? TimeSpan.Zero);
                Ask(topics.ResidentRequest(given.Resident, "comfort"), new { action = given.Comfort, time = began, by });
                break;
            case RateStress rate:
                link.Publish(new BusMessage(topics.ResidentRequest(rate.Resident, "rating"), rate.Rating.Bytes(agenda.Now)));
                break;
        }

        return null;
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();

    private static string? Span(TimeSpan? span) => span is null ? null : YamlText.Of(span);

    private static bool IsForApprovals(AlertVerb verb) => verb is AlertVerb.Approve or AlertVerb.Decline;

    private void Ask(string topic, object request) => link.Publish(new BusMessage(topic, Wire.Encode(request)));

    private string? Answer(AnswerAlert step, string by)
    {
        var cause = step.Cause ?? (IsForApprovals(step.Verb) ? AlertCauses.MedicineApproval : null);
        var meant = open.Values.Where(alert => alert.Subject == step.Subject && (cause ?? alert.Cause) == alert.Cause).ToList();
        foreach (var alert in meant)
            Ask(topics.AlertRequest(alert.Id, Wire.NameOf(step.Verb)), new { by, step.Note, @for = Span(step.For) });
        var known = open.Values.Select(alert => $"{alert.Cause} of {alert.Subject}").DefaultIfEmpty("none");
        return meant.Count > 0 ? null : $"Staff know of no such alert. Open: {string.Join(", ", known)}.";
    }

    private void Hear(BusMessage message)
    {
        try
        {
            if (message.Topic != topics.OpenAlerts)
                Note(Wire.Decode<CloudEvent>(message.Payload).DataAs<Alert>());
            else if (mayHaveMissedSome)
                CatchUp(Wire.Decode<OpenAlerts>(message.Payload));
        }
        catch (JsonException)
        {
            // Anybody can publish on these topics, and what is not an alert is nothing to answer.
        }
    }

    private void CatchUp(OpenAlerts list)
    {
        mayHaveMissedSome = false;
        List<Alert> listed = [.. list.Items ?? []];
        foreach (var gone in open.Keys.Except(listed.Select(alert => alert.Id)).Where(_ => listed.Count >= list.Total).ToList())
            open.Remove(gone);
        listed.ForEach(Note);
    }

    private void Note(Alert alert)
    {
        if (alert.Status == AlertStatus.Resolved)
        {
            open.Remove(alert.Id);
            return;
        }

        var soundsAnew = open.GetValueOrDefault(alert.Id) is not { } known || alert.Count > known.Count
            || (known.Status == AlertStatus.Shelved && alert.Status == AlertStatus.Open);
        open[alert.Id] = alert;
        if (soundsAnew)
            PlanAnswers(alert);
    }

    /// <summary>A request for approval is approved or declined, and any other alert is resolved.</summary>
    private void PlanAnswers(Alert alert)
    {
        var (plannedUnder, asksApproval) = (habits, alert.Cause == AlertCauses.MedicineApproval);
        var fitting = habits.Delays.Where(habit => habit.Verb == AlertVerb.Acknowledge || IsForApprovals(habit.Verb) == asksApproval);
        foreach (var (verb, delay) in fitting)
        {
            agenda.After(delay, () =>
            {
                if (habits == plannedUnder && open.GetValueOrDefault(alert.Id) is { Status: not AlertStatus.Shelved })
                    Ask(topics.AlertRequest(alert.Id, Wire.NameOf(verb)), new { by = habits.By ?? UsualName });
            });
        }
    }
}
