using System.Text;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests.Equipment;

/// <summary>One decider of a home on its own, on virtual time, with all that it has sent.</summary>
internal sealed class Bench
{
    private readonly string key;
    private Decider decider = null!;
    private Home home;
    private long steps;

    public Bench(string homeYaml, string key)
    {
        (home, this.key) = (HomeFile.Parse(homeYaml, "home.yaml"), key);
        Start(saved: null);
    }

    public DateTimeOffset Now { get; private set; } = new(2026, 3, 2, 14, 0, 0, TimeSpan.Zero);

    public List<BusMessage> Messages { get; } = [];

    public List<CloudEvent> Events { get; } = [];

    public List<WebhookPost> Posts { get; } = [];

    public List<(string Decider, IHandover Handover)> Handovers { get; } = [];

    public static string MistakesIn(string homeYaml) =>
        Assert.Throws<InvalidDataException>(() => HomeFile.Parse(homeYaml, "home.yaml")).Message;

    public IEnumerable<CloudEvent> Told(string type) => Events.Where(happened => happened.Type == type);

    public List<JsonElement> SentOn(string topic) =>
        [.. Messages.Where(message => message.Topic == topic).Select(message => JsonElement.Parse(message.Payload))];

    /// <summary>Only what it had stored is left.</summary>
    public void Restart(double downSeconds = 0, string? homeYaml = null)
    {
        Now = Now.AddSeconds(downSeconds);
        home = homeYaml is null ? home : HomeFile.Parse(homeYaml, "home.yaml");
        Start(Wire.Encode(decider.Snapshot));
    }

    public void Reconnect() => Run(decider.Connected);

    public void Receive(string topic, string payload, bool retained = false)
    {
        Assert.Contains(topic, decider.Filters);
        Run(step => decider.Receive(new BusMessage(topic, Encoding.UTF8.GetBytes(payload)) { Retained = retained }, step));
    }

    public CloudEvent Follow(string type, string subject, object data)
    {
        var happened = new Step(home.Id, "test", Now, steps++).Emit(type, new About(subject), data);
        Run(step => decider.Follow(happened, step));
        return happened;
    }

    public void Take(IHandover handover) => Run(step => decider.Take(handover, step));

    public void Pass(double seconds)
    {
        var end = Now.AddSeconds(seconds);
        for (var wakes = 0; decider.Deadline is { } due && due <= end; wakes++)
        {
            Assert.True(wakes < 10_000, "It keeps asking to be woken.");
            Now = due > Now ? due : Now;
            Run(decider.Wake);
        }

        Now = end;
    }

    private void Start(byte[]? saved)
    {
        Dictionary<string, SavedState> states = saved is null ? [] : new() { [key] = new SavedState(key, 0, saved) };
        decider = HomeDeciders.Of(home, new MemoryStore(), new StoredHome(states, default)).Single(plan => plan.Key == key)
            .Restore(states.GetValueOrDefault(key));
        Run(decider.Start);
        Reconnect();
    }

    private void Run(Action<Step> decide)
    {
        var step = new Step(home.Id, key, Now, steps++);
        decide(step);
        Messages.AddRange(step.Messages);
        Events.AddRange(step.Events);
        Posts.AddRange(step.Posts);
        Handovers.AddRange(step.Handovers);
    }
}
