using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Webhooks;

/// <summary>The data of the <c>webhook.*</c> events. <paramref name="Event"/> is the id of what was dropped.</summary>
internal sealed record WebhookNews(string Webhook, string? Reason = null, string? Event = null);

/// <summary>Tells a receiver that keeps failing from one that blinked, and tells staff.</summary>
internal sealed record ReceiverHealth(int Failures = 0, DateTimeOffset? Since = null, DateTimeOffset? ToldAt = null)
{
    public const string Rule = "webhooks";
    private const int FailuresThatAreNews = 3;
    private static readonly TimeSpan Blink = TimeSpan.FromSeconds(30);

    // Staff may have resolved the alert while the receiver is still down.
    private static readonly TimeSpan Reminder = TimeSpan.FromHours(8);

    public static bool IsAbout(Alert alert, Receiver receiver) => alert.Cause == EventTypes.WebhookFailing && alert.Detail == receiver.Id;

    /// <summary>How it stands after a post has ended. <paramref name="loss"/> starts a sentence that says what its failing means.</summary>
    public ReceiverHealth After(string? failure, Receiver receiver, string loss, Home home, Step step)
    {
        Origin Announce(string type) =>
            new(new About(home.Id), step.Emit(type, new About(home.Id), new WebhookNews(receiver.Id, failure)).Id, Rule);

        if (failure is null)
        {
            if (ToldAt is not null)
                Announce(EventTypes.WebhookWorking).ReleaseStaff(step, EventTypes.WebhookFailing, receiver.Id);
            return new ReceiverHealth();
        }

        var health = this with { Failures = Failures + 1, Since = Since ?? step.Now };
        if (health.Failures < FailuresThatAreNews || step.Now - health.Since < Blink || step.Now - ToldAt < Reminder)
            return health;
        Announce(EventTypes.WebhookFailing)
            .CallStaff(step, Priority.Technical, EventTypes.WebhookFailing, $"{loss}: {failure}.", receiver.Id);
        return health with { ToldAt = step.Now };
    }
}
