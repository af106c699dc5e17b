using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>
/// A home in brief. <paramref name="Time"/> is the platform's clock. <paramref name="Shedding"/> is true while readings are being dropped
/// for overload. <paramref name="Cursor"/> is the end of the log, from which events may be followed.
/// </summary>
public sealed record HomeOverview(
    string Id, string Timezone, DateTimeOffset Time, bool Night, int Residents, AlertCounts Alerts, IReadOnlyList<Fault> Faults,
    bool Shedding, string Cursor)
{
    private static readonly TimeSpan SheddingLingers = TimeSpan.FromSeconds(30);

    /// <summary>Only in a demo: what its simulated residents can be made to become.</summary>
    public IReadOnlyList<string>? Demo { get; init; }

    public static HomeOverview Of(Glance glance, long written) => new(
        glance.Home.Id,
        glance.Home.Zone.Id,
        glance.Now,
        glance.Home.IsNight(glance.Now),
        glance.Home.Residents.Count,
        AlertCounts.Of(glance.OpenAlerts),
        FaultsOf(glance),
        glance.Now - (glance.SnapshotOf(StrayMessages.Name) as StrayState)?.LastShed < SheddingLingers,
        $"{written}");

    /// <summary>The page sounds by the overview, so it must never wait for the store.</summary>
    private static List<Fault> FaultsOf(Glance glance) => glance.SnapshotOf(PlatformWatch.Name) is PlatformState platform
        ? [.. platform.Faulty.OrderBy(fault => fault.Part, StringComparer.Ordinal).Select(fault => new Fault(fault.Part, fault.Reason))]
        : [];
}

/// <summary>A part of the platform that is not working: broker, broker-access, store or home-file.</summary>
public sealed record Fault(string Part, string? Reason);

/// <summary>An alert is unanswered until it is acknowledged or shelved, and again once it escalates.</summary>
public sealed record AlertCounts(int Open, int Unanswered, int UnansweredHigh)
{
    internal static AlertCounts Of(IEnumerable<Alert> open) => new(
        open.Count(),
        open.Count(alert => alert.Status == AlertStatus.Open),
        open.Count(alert => alert is { Status: AlertStatus.Open, Priority: Priority.High }));
}
