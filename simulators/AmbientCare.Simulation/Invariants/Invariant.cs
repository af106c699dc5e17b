using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// Something that must hold in every run. It is judged from outside, as an inspector would: by the home file, the wire and what the
/// devices really do, and never by the platform's own code or state.
/// </summary>
internal abstract class Invariant(string name, Circumstances world)
{
    private const int MostBreachesTold = 3;

    private readonly List<string> breaches = [];

    public Verdict Verdict => new(name, breaches.Count == 0 ? null : string.Join('\n', breaches));

    protected Circumstances World => world;

    /// <summary>Each event once, however often it is published.</summary>
    public virtual void Announced(CloudEvent happened)
    {
    }

    /// <summary>Each time that a command is published.</summary>
    public virtual void Commanded(string device, DeviceCommand command)
    {
    }

    /// <summary>
    /// A message other than a stream has reached the platform. <paramref name="topic"/> is its levels below the home's root.
    /// </summary>
    public virtual void Delivered(string[] topic, BusMessage message)
    {
    }

    public virtual void Witnessed(Deed deed)
    {
    }

    public virtual void Applied(ScenarioStep step)
    {
    }

    /// <summary>The moment to look for what is overdue.</summary>
    public virtual void TimePassed()
    {
    }

    protected static JsonElement? Field(JsonElement json, string key) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    protected static string? Text(JsonElement json, string key) => Field(json, key)?.ToString();

    protected static string? Arg(DeviceCommand command, string key) =>
        command.Args.TryGetValue(key, out var value) ? value.ToString() : null;

    /// <summary>A payload's <c>value</c>, or the bare value that stands for it.</summary>
    protected static string? ValueOf(JsonElement payload) =>
        payload.ValueKind == JsonValueKind.Object ? Text(payload, "value") : payload.ToString();

    /// <summary>The id of the command that this event calls off, if it does.</summary>
    protected static string? CalledOffBy(CloudEvent happened) =>
        happened.Type == EventTypes.CommandIssued && happened.DataAs<DeviceCommand>() is { Action: DeviceActions.Cancel } cancel
            ? Arg(cancel, "command")
            : null;

    protected void Breach(string what)
    {
        if (breaches.Count < MostBreachesTold)
            breaches.Add($"At {Moments.Format(world.Now)}, {what}.");
    }
}
