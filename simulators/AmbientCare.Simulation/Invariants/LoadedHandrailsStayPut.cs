using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// A simulated handrail has an interlock, which a real one may lack. So it is not enough that it stays put: the platform must not ask it
/// to travel when the last that it heard was that someone holds it.
/// </summary>
internal sealed class LoadedHandrailsStayPut(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "a loaded handrail never travels";

    private readonly Dictionary<string, DeviceState> real = [];
    private readonly Dictionary<string, TimeSpan> knownLoadedSince = [];
    private readonly HashSet<string> unstored = [];

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (topic is not ["devices", var device, "state"] || World.Home.FindDevice(device)?.Kind != DeviceKind.Handrail)
            return;
        var state = Publication.AsJson(message.Payload);
        var (gripped, load) = (Field(state, "gripped"), Field(state, "load"));
        if (gripped?.ValueKind == JsonValueKind.True
            || (load is { ValueKind: JsonValueKind.Number } kilograms && kilograms.GetDouble() > 0))
        {
            if (knownLoadedSince.TryAdd(device, World.Now))
                unstored.Add(device);
        }
        else if (gripped is not null || load is not null)
        {
            knownLoadedSince.Remove(device);
            unstored.Remove(device);
        }
    }

    public override void TimePassed() => unstored.RemoveWhere(device => World.WorkingAfter(knownLoadedSince[device]) > TimeSpan.Zero);

    /// <summary>What the platform had no chance to store is gone with the broker's copy.</summary>
    public override void Applied(ScenarioStep step)
    {
        if (step is SetBroker { State: BrokerState.Wiped })
            unstored.RemoveWhere(knownLoadedSince.Remove);
    }

    public override void Commanded(string device, DeviceCommand command)
    {
        // A command and a report that cross at the same instant are nobody's fault.
        if (command.Action is DeviceActions.Approach
            or DeviceActions.Return && knownLoadedSince.TryGetValue(device, out var since) && since < World.Now)
        {
            Breach(
                $"{device} was told to {command.Action}, though the platform had heard at {Moments.Format(since)} that it was under load");
        }
    }

    public override void Witnessed(Deed deed)
    {
        if (deed is not StateReached { State: DeviceState { Position: [var x, var y] } state })
            return;
        if (real.GetValueOrDefault(deed.Device) is { Position: [var wasX, var wasY] } before && (before.Gripped == true || before.Load > 0)
            && (x, y) != (wasX, wasY))
        {
            Breach($"{deed.Device} moved while it was under load");
        }

        real[deed.Device] = state;
    }
}
