using System.Text.Json.Serialization;

namespace AmbientCare.Contracts.Alerts;

/// <summary>In rising order of urgency.</summary>
public enum Priority
{
    Technical,
    Low,
    Medium,
    High,
}

public enum AlertStatus
{
    Open,
    Acknowledged,
    Shelved,
    Resolved,
}

/// <summary>How an alert ended.</summary>
public enum AlertOutcome
{
    /// <summary>A person dealt with it.</summary>
    Resolved,

    /// <summary>Its cause went away. Never the outcome of a high alert.</summary>
    Cleared,

    Approved,
    Declined,
}

/// <summary>An alert as it stands: the data of every <c>alert.*</c> event.</summary>
public sealed record Alert
{
    [JsonPropertyName("alert")]
    public required string Id { get; init; }

    public required Priority Priority { get; init; }

    /// <summary>What kind of trouble it is, usually an event type. One alert is open for each subject, cause and detail.</summary>
    public required string Cause { get; init; }

    /// <summary>Tells apart alerts of one subject and cause, such as approvals of two medicines.</summary>
    public string? Detail { get; init; }

    public required string Subject { get; init; }

    public string? Resident { get; init; }

    public string? Room { get; init; }

    /// <summary>A sentence for staff. It holds ids and never names.</summary>
    public required string Message { get; init; }

    /// <summary>The id of the event that last sounded it.</summary>
    public required string Event { get; init; }

    public required string Rule { get; init; }

    public required DateTimeOffset Raised { get; init; }

    public AlertStatus Status { get; init; }

    /// <summary>How many times its cause has sounded it.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The link of the escalation chain that it has reached.</summary>
    public required string Notify { get; init; }

    /// <summary>When it next escalates, or comes off the shelf.</summary>
    public DateTimeOffset? Due { get; init; }

    /// <summary>Its cause has gone, but it waits for a person.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Cleared { get; init; }

    /// <summary>Who last acted on it.</summary>
    public string? By { get; init; }

    public string? Note { get; init; }

    public AlertOutcome? Outcome { get; init; }
}
