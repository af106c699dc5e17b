using System.Text;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Webhooks;

/// <summary>An <c>alert.*</c> event that a receiver has not yet taken.</summary>
internal sealed record AlertLetter(CloudEvent Event, string Alert, Priority Priority, DateTimeOffset NextTry, int Tries = 0)
{
    /// <summary>It calls for someone, rather than saying that someone has come.</summary>
    public bool Sounds() => Event.Type is EventTypes.AlertRaised or EventTypes.AlertEscalated;

    public WebhookPost ToPost(Webhook webhook, DateTimeOffset now)
    {
        var (headers, body) = webhook.Format == WebhookFormat.Ntfy
            ? ForNtfy(Event.DataAs<Alert>())
            : (new Dictionary<string, string> { ["Content-Type"] = CloudEvent.ContentType }, Wire.Encode(Event));
        return new WebhookPost(Event.Id, webhook.Receiver, now, headers, body);
    }

    /// <summary>Headers hold only ids and fixed words, so they are plain ASCII. Notes and names of staff stay off lock screens.</summary>
    private (Dictionary<string, string>, byte[]) ForNtfy(Alert alert)
    {
        var (loudness, tag) = !Sounds() ? (1, "white_check_mark") : alert.Priority switch
        {
            Priority.High => (5, "rotating_light"),
            Priority.Medium => (4, "warning"),
            Priority.Low => (3, "information_source"),
            _ => (3, "wrench"),
        };
        var news = Event.Type switch
        {
            EventTypes.AlertRaised => alert.Count > 1 ? " (again)" : "",
            EventTypes.AlertEscalated => $" (escalated to {alert.Notify})",
            _ => $" ({Event.Type["alert.".Length..]})",
        };
        var headers = new Dictionary<string, string>
        {
            ["Content-Type"] = "text/plain; charset=utf-8",
            ["Title"] = $"{Wire.NameOf(alert.Priority).ToUpperInvariant()}: {alert.Room ?? alert.Subject}{news}",
            ["Priority"] = $"{loudness}",
            ["Tags"] = tag,
        };
        return (headers, Encoding.UTF8.GetBytes(alert.Message));
    }
}
