using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Webhooks;

/// <summary>The body of a heartbeat. <paramref name="Next"/> is when the next is due.</summary>
internal sealed record Beat(string Home, DateTimeOffset Time, DateTimeOffset Next);

/// <summary>
/// Posts the heartbeat for as long as the platform can hear its broker. Without that it is as good as dead: no call arrives.
/// </summary>
internal sealed class Pulse(Home home, Heartbeat heartbeat, ReceiverHealth? saved) : Decider<ReceiverHealth>(Name, saved ?? new())
{
    public const string Name = "heartbeat";
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(10);
    private static readonly Dictionary<string, string> Headers = new() { ["Content-Type"] = "application/json" };

    private DateTimeOffset? connectedAt;
    private DateTimeOffset due;
    private bool inFlight;

    public override IEnumerable<Interest> Interests => Interest.In(EventTypes.PlatformFault);

    public override DateTimeOffset? Deadline => connectedAt is null || inFlight ? null : due;

    public override void Connected(Step step)
    {
        connectedAt = step.Now;
        Wake(step);
    }

    /// <summary>News of the broker's loss may be overtaken by its return.</summary>
    public override void Follow(CloudEvent happened, Step step)
    {
        if (happened.DataAs<PlatformFault>().Part == PlatformFault.Broker && happened.Time > connectedAt)
            connectedAt = null;
    }

    public override void Wake(Step step)
    {
        if (!(Deadline <= step.Now))
            return;
        (due, inFlight) = (step.Now + heartbeat.Every, true);
        step.Post(new WebhookPost(step.NewId(), heartbeat.Receiver, step.Now, Headers, Wire.Encode(new Beat(home.Id, step.Now, due))));
    }

    public override void Take(IHandover handover, Step step)
    {
        if (handover is not PostEnded ended)
            return;
        inFlight = false;
        State = State.After(ended.Failure, heartbeat.Receiver, "The heartbeat is not getting through", home, step);
        if (ended.Failure is not null && step.Now + Retry < due)
            due = step.Now + Retry;
    }
}
