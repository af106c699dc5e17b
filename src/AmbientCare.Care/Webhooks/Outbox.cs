using System.Collections.Immutable;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Webhooks;

/// <summary><paramref name="Waiting"/> is oldest first.</summary>
internal sealed record OutboxState(ImmutableList<AlertLetter> Waiting, ReceiverHealth Health);

/// <summary>Posts news of alerts to one receiver until it takes them. One alert's news goes in order; no alert waits for another.</summary>
internal sealed class Outbox(Home home, Webhook webhook, OutboxState? saved)
    : Decider<OutboxState>(KeyOf(webhook), saved ?? new([], new()))
{
    public const int MostWaiting = 200;
    private const int MostLesserInFlight = 4;
    private static readonly TimeSpan LongestWait = TimeSpan.FromHours(24);

    // Not stored: after a restart, whatever was in flight is posted again under the same id.
    private readonly Dictionary<string, AlertLetter> inFlight = [];

    public override IEnumerable<Interest> Interests => Interest.In(AlertDesk.News);

    public override DateTimeOffset? Deadline => Eligible().Min(letter => (DateTimeOffset?)letter.NextTry);

    public static string KeyOf(Webhook webhook) => $"webhook:{webhook.Receiver.Id}";

    public override void Start(Step step) => Hasten(_ => true, step);

    public override void Wake(Step step) => PostWhatIsDue(step);

    public override void Follow(CloudEvent happened, Step step)
    {
        var alert = happened.DataAs<Alert>();
        if (!Concerns(alert, happened.Type))
            return;
        // A phone must not ring for what has since been dealt with. A system is told everything, but not the same thing twice over.
        bool IsOutdated(AlertLetter letter) => letter.Alert == alert.Id
            && (webhook.Format == WebhookFormat.Ntfy || letter.Event.Type == happened.Type);
        var unsent = State.Waiting.RemoveAll(letter => IsOutdated(letter) && !inFlight.ContainsKey(letter.Event.Id));
        State = State with { Waiting = unsent.Add(new AlertLetter(happened, alert.Id, alert.Priority, step.Now)) };
        if (State.Waiting.Count > MostWaiting)
            Drop(State.Waiting.MinBy(letter => (letter.Sounds(), letter.Priority))!, $"more than {MostWaiting} were waiting", step);
        Hasten(letter => letter.Alert == alert.Id, step);
        PostWhatIsDue(step);
    }

    public override void Take(IHandover handover, Step step)
    {
        if (handover is not PostEnded ended || !inFlight.Remove(ended.Id))
            return;
        var wasFailing = State.Health.Failures > 0;
        var loss = $"Alerts are not reaching {webhook.Receiver.Id}";
        State = State with { Health = State.Health.After(ended.Failure, webhook.Receiver, loss, home, step) };
        if (State.Waiting.Find(waiting => waiting.Event.Id == ended.Id) is { } letter)
            Settle(letter, ended.Failure, step);
        if (wasFailing && ended.Failure is null)
            Hasten(_ => true, step);
        PostWhatIsDue(step);
    }

    /// <summary>From 1 s, doubling to 15 s for a high alert and to 5 minutes for the rest.</summary>
    private static TimeSpan BeforeRetry(int tries, Priority urgency) =>
        TimeSpan.FromSeconds(Math.Min(1 << Math.Min(tries, 9), urgency == Priority.High ? 15 : 300));

    /// <summary>A receiver is never told of its own failing, which would only add to what it is failing to take.</summary>
    private bool Concerns(Alert alert, string type)
    {
        // A link that has left the chain is taken for the top, so that nobody misses the alert.
        var reached = home.Alerts.Chain.TakeWhile(link => link != alert.Notify).Append(alert.Notify);
        return alert.Priority >= webhook.LeastPriority && (webhook.Notify.Count == 0 || reached.Intersect(webhook.Notify).Any())
            && !ReceiverHealth.IsAbout(alert, webhook.Receiver)
            && !(webhook.Format == WebhookFormat.Ntfy && type == EventTypes.AlertCleared);
    }

    private void Settle(AlertLetter letter, string? failure, Step step)
    {
        var others = State.Waiting.FindAll(other => other.Alert == letter.Alert && other != letter);
        if (failure is null || (others.Count > 0 && webhook.Format == WebhookFormat.Ntfy))
        {
            State = State with { Waiting = State.Waiting.Remove(letter) };
        }
        else if (step.Now - letter.Event.Time >= LongestWait)
        {
            Drop(letter, "it was not taken within a day", step);
        }
        else
        {
            var nextTry = step.Now + BeforeRetry(letter.Tries, others.Append(letter).Max(news => news.Priority));
            State = State with { Waiting = State.Waiting.Replace(letter, letter with { Tries = letter.Tries + 1, NextTry = nextTry }) };
        }
    }

    private void Drop(AlertLetter letter, string reason, Step step)
    {
        State = State with { Waiting = State.Waiting.Remove(letter) };
        step.Emit(EventTypes.WebhookDropped, new About(home.Id), new WebhookNews(webhook.Receiver.Id, reason, letter.Event.Id));
    }

    private void Hasten(Func<AlertLetter, bool> which, Step step)
    {
        bool IsPutOff(AlertLetter letter) => which(letter) && letter.NextTry > step.Now;
        if (State.Waiting.Exists(IsPutOff))
            State = State with { Waiting = State.Waiting.ConvertAll(one => IsPutOff(one) ? one with { NextTry = step.Now } : one) };
    }

    /// <summary>The oldest letter of each alert that has none in flight, the most urgent first. Only high alerts have no limit.</summary>
    private IEnumerable<AlertLetter> Eligible()
    {
        var hasRoom = inFlight.Values.Count(letter => letter.Priority != Priority.High) < MostLesserInFlight;
        var busy = inFlight.Values.Select(letter => letter.Alert).ToHashSet();
        return from letter in State.Waiting
               where !busy.Contains(letter.Alert)
               group letter by letter.Alert into news
               let urgency = news.Max(letter => letter.Priority)
               where hasRoom || urgency == Priority.High
               orderby urgency descending
               select news.First();
    }

    private void PostWhatIsDue(Step step)
    {
        while (Eligible().FirstOrDefault(letter => letter.NextTry <= step.Now) is { } letter)
        {
            inFlight[letter.Event.Id] = letter;
            step.Post(letter.ToPost(webhook, step.Now));
        }
    }
}
