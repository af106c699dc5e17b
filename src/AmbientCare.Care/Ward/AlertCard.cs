using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Ward;

/// <summary>An alert as events give it, with its id under both keys, and the <see cref="Name"/> of its resident.</summary>
public sealed record AlertCard(
    string Id, Priority Priority, AlertStatus Status, string Cause, string Subject, string Message, DateTimeOffset Raised, int Count,
    string Notify, string Event, string Rule, bool Cleared)
{
    public string Alert => Id;

    public string? Detail { get; init; }

    public string? Resident { get; init; }

    public string? Name { get; init; }

    public string? Room { get; init; }

    public DateTimeOffset? Due { get; init; }

    public string? By { get; init; }

    public string? Note { get; init; }

    /// <summary>The longest that it may be shelved for.</summary>
    public double LongestShelfMinutes { get; init; }

    /// <summary>The unanswered, then the acknowledged, then the shelved; within each, by priority and then by age.</summary>
    public static Listing<AlertCard> List(Glance glance, Paging paging, string? resident = null) => paging.Of(
        glance.OpenAlerts.Where(alert => resident is null || alert.Resident == resident),
        alert => (Rank(alert), alert.Id),
        alert => Of(alert, glance.Home));

    public static AlertCard? Find(Glance glance, string id) =>
        glance.OpenAlerts.FirstOrDefault(alert => alert.Id == id) is { } open ? Of(open, glance.Home) : null;

    internal static AlertCard Of(Alert alert, Home home) => new(
        alert.Id, alert.Priority, alert.Status, alert.Cause, alert.Subject, alert.Message, alert.Raised, alert.Count, alert.Notify,
        alert.Event, alert.Rule, alert.Cleared)
    {
        Detail = alert.Detail,
        Resident = alert.Resident,
        Name = home.FindResident(alert.Resident)?.Name,
        Room = alert.Room,
        Due = alert.Due,
        By = alert.By,
        Note = alert.Note,
        LongestShelfMinutes = home.Alerts.LongestShelfFor(alert.Priority).TotalMinutes,
    };

    private static long Rank(Alert alert) =>
        ((long)alert.Status << 52) + ((long)(Priority.High - alert.Priority) << 48) + Math.Max(0, alert.Raised.ToUnixTimeMilliseconds());
}
