using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

/// <summary>What staff may do to an open alert.</summary>
internal static class AlertRequests
{
    private static readonly string[] Verbs = ["acknowledge", "resolve", "shelve", "approve", "decline"];

    /// <summary>The type of the event, and the alert as it then stands; null if nothing changes.</summary>
    /// <exception cref="InvalidDataException">It cannot be done to this alert.</exception>
    public static (string Type, Alert Alert)? Apply(string verb, StaffRequest request, Alert open, AlertPolicy policy, DateTimeOffset now)
    {
        var alert = open with { By = request.By, Note = request.Text("note") ?? open.Note };
        var resolveBy = now + policy.ResolveWithin[alert.Priority];
        return verb switch
        {
            // Acknowledging again must not put off the escalation.
            "acknowledge" when alert.Status == AlertStatus.Acknowledged => null,
            "acknowledge" => (EventTypes.AlertAcknowledged, alert with { Status = AlertStatus.Acknowledged, Due = resolveBy }),
            "shelve" => (EventTypes.AlertShelved, alert with { Status = AlertStatus.Shelved, Due = now + Shelf(alert, request, policy) }),
            "resolve" => (EventTypes.AlertResolved, alert.Ended(AlertOutcome.Resolved)),
            "approve" or "decline" when alert.Cause != AlertCauses.MedicineApproval =>
                throw new InvalidDataException("This alert asks for no approval. Acknowledge or resolve it."),
            "approve" when alert.By is null => throw new InvalidDataException("Medicine must be approved by someone. Add \"by\"."),
            "approve" => (EventTypes.AlertResolved, alert.Ended(AlertOutcome.Approved)),
            "decline" => (EventTypes.AlertResolved, alert.Ended(AlertOutcome.Declined)),
            _ => throw new InvalidDataException($"{Spelling.Quote(verb)} is nothing to do with an alert. {Spelling.Suggest(verb, Verbs)}"),
        };
    }

    public static Alert Ended(this Alert alert, AlertOutcome outcome) =>
        alert with { Status = AlertStatus.Resolved, Outcome = outcome, Due = null };

    private static TimeSpan Shelf(Alert alert, StaffRequest request, AlertPolicy policy)
    {
        var longest = policy.LongestShelfFor(alert.Priority);
        return request.Duration("for") is { } span && span > TimeSpan.Zero && span <= longest
            ? span
            : throw new InvalidDataException($"Give \"for\", a duration of up to {Durations.Format(longest)} for this alert.");
    }
}
