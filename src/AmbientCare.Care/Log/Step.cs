using System.Security.Cryptography;
using System.Text;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>Who and where an event is about.</summary>
public readonly record struct About(string Subject, string? Resident = null, string? Room = null)
{
    public static About SameAs(CloudEvent happened) => new(happened.Subject, happened.Resident, happened.Room);
}

/// <summary>
/// One decision: the time at which it is made, and all that comes of it. Its events and the decider's new state are committed
/// together, and only then are its messages sent. <paramref name="serial"/> tells apart one decider's steps at the same instant.
/// </summary>
public sealed class Step(string home, string decider, DateTimeOffset now, long serial)
{
    /// <summary>What is older than this when it arrives is history, and moves nothing.</summary>
    public static readonly TimeSpan BacklogAge = TimeSpan.FromMinutes(2);

    private List<CloudEvent>? events;
    private List<BusMessage>? messages;
    private List<WebhookPost>? posts;
    private List<(string, IHandover)>? handovers;
    private string? cause;
    private int idsMade;

    public DateTimeOffset Now => now;

    public IReadOnlyList<CloudEvent> Events => events ?? (IReadOnlyList<CloudEvent>)[];

    public IReadOnlyList<BusMessage> Messages => messages ?? (IReadOnlyList<BusMessage>)[];

    public IReadOnlyList<WebhookPost> Posts => posts ?? (IReadOnlyList<WebhookPost>)[];

    public IReadOnlyList<(string Decider, IHandover Handover)> Handovers => handovers ?? (IReadOnlyList<(string, IHandover)>)[];

    /// <summary>Derives the ids that follow from this cause, so that deciding the same thing again gives the same ids.</summary>
    public void Because(string identity) => cause = identity;

    public string NewId()
    {
        var seed = $"{home}/{decider}/{cause ?? $"{now.UtcTicks}.{serial}"}/{idsMade++}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(seed)).AsSpan(0, 10));
    }

    /// <summary>Adds an event to the log. <paramref name="time"/> is for what happened before now.</summary>
    public CloudEvent Emit(string type, About about, object data, DateTimeOffset? time = null)
    {
        var happened = new CloudEvent
        {
            Id = NewId(),
            Source = $"/ambientcare/{home}",
            Type = type,
            Subject = about.Subject,
            Resident = about.Resident,
            Room = about.Room,
            Time = time ?? now,
            Backlog = time is { } then && IsBacklog(then),
            Data = Wire.ToElement(data),
        };
        (events ??= []).Add(happened);
        return happened;
    }

    /// <summary>Publishes a message once, after the commit. Whoever needs it to arrive repeats it.</summary>
    public void Send(BusMessage message) => (messages ??= []).Add(message);

    /// <summary>Posts after the commit, or without it if the store is failing: this is how alerts reach phones.</summary>
    public void Post(WebhookPost post) => (posts ??= []).Add(post);

    public void Hand(string toDecider, IHandover handover) => (handovers ??= []).Add((toDecider, handover));

    public bool IsBacklog(DateTimeOffset time) => now - time > BacklogAge;
}
