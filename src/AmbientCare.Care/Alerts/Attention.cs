using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

/// <summary>The data of <c>attention.needed</c>: a rule or the dispatcher asks the alert desk for a person.</summary>
internal sealed record AttentionNeeded(Priority Priority, string Cause, string Message, string Event, string Rule)
{
    public string? Detail { get; init; }

    /// <summary>If the alert is already open, staff hear it anew.</summary>
    public bool SoundsAgain { get; init; }
}

/// <summary>The data of <c>attention.withdrawn</c>: what <paramref name="Rule"/> asked for a person about is over.</summary>
internal sealed record AttentionWithdrawn(string Cause, string Rule, string? Detail = null);

/// <summary>The causes of alerts that are not event types.</summary>
public static class AlertCauses
{
    public const string WardSilent = "ward.silent";
    public const string RuleRunaway = "rule.runaway";
    public const string EquipmentRefused = "equipment.refused";
    public const string JobFailed = "job.failed";
    public const string HandrailLate = "handrail.late";
    public const string HandrailHeld = "handrail.held";
    public const string MedicineApproval = "medicine.approval";
    public const string MedicineUnknown = "medicine.unknown";

    /// <summary>The platform raised it, about a job or a receiver, so it stands even if the home has no rule of that name.</summary>
    internal static bool OutlivesItsRule(Alert alert) => alert.Cause is JobFailed or HandrailLate or HandrailHeld or MedicineUnknown
        or EventTypes.MedicineWithheld or EquipmentRefused
        || alert.Rule is HandrailJobs.CarePlan or ReceiverHealth.Rule or RobotProfile.Name;
}
