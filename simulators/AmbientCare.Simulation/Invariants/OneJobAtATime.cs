using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// No job is sent to a robot or handrail while an earlier one is neither over nor called off, and none really takes up a job while it
/// is still at one that the platform merely gave up on.
/// </summary>
internal sealed class OneJobAtATime(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "no robot or handrail holds two jobs";

    private readonly Dictionary<string, DeviceCommand> held = [];
    private readonly HashSet<string> calledOff = [];
    private readonly HashSet<string> over = [];

    public override void Announced(CloudEvent happened)
    {
        if (CalledOffBy(happened) is { } command)
            calledOff.Add(command);
        else if (happened.Type is EventTypes.CommandDone or EventTypes.CommandFailed && Travels(happened.Subject))
            over.Add(Text(happened.Data, "command")!);
    }

    public override void Commanded(string device, DeviceCommand command)
    {
        if (command.Action == DeviceActions.Cancel || !Travels(device))
            return;
        if (held.GetValueOrDefault(device) is { } other && other.Id != command.Id && !over.Contains(other.Id)
            && !calledOff.Contains(other.Id))
        {
            Breach($"{device} was sent {Describe(command)} while it still held {Describe(other)}");
        }

        held[device] = command;
    }

    public override void Witnessed(Deed deed)
    {
        if (deed is JobBegun { Job: var job, Holding: { } other } && Travels(deed.Device) && !calledOff.Contains(job.Id)
            && !calledOff.Contains(other.Id))
        {
            Breach($"{deed.Device} took up {Describe(job)} in the middle of {Describe(other)}, which nobody had called off");
        }
    }

    private static string Describe(DeviceCommand command) => $"{command.Action} ({command.Id})";

    private bool Travels(string device) => World.Home.FindDevice(device)?.Kind is DeviceKind.Robot or DeviceKind.Handrail;
}
