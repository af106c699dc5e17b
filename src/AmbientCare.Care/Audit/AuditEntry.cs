using System.Text.Json.Serialization;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Audit;

/// <summary>The audit trail's event types. They are not in the catalogue, so no rule can follow them or pass them on.</summary>
public static class AuditTypes
{
    public const string Seen = "audit.seen";
    public const string Done = "audit.done";
    public const string Refused = "audit.refused";
    public const string SignedIn = "audit.signed-in";
    public const string SignedOut = "audit.signed-out";
    public const string AccountChanged = "audit.account-changed";

    public static IReadOnlyList<string> All { get; } = [Seen, Done, Refused, SignedIn, SignedOut, AccountChanged];
}

/// <summary>The data of an audit event. <paramref name="Account"/> is null for a stranger, and for the command line.</summary>
public sealed record AuditDetail(string? Account, string What, string? From, int Count = 1);

public sealed record AuditEntry(string Type, DateTimeOffset Time, AuditDetail Detail, string? Resident = null)
{
    /// <summary>A sensor or a device was refused, so a call may have been lost.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ShutsOutEquipment { get; init; }
}

/// <summary>
/// What one node has to tell. It repeats a batch, under the same <paramref name="Id"/>, until it hears that it is stored. Every node
/// tells the same <paramref name="Notes"/>, which were left with the accounts, each later than the one before.
/// </summary>
public sealed record AuditBatch(string Id, IReadOnlyList<AuditEntry> Entries, IReadOnlyList<AuditEntry> Notes) : IHandover
{
    /// <summary>The key of the decider that takes it.</summary>
    public const string Taker = "audit";
}
