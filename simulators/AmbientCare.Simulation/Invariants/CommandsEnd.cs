using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Running;

namespace AmbientCare.Simulation.Invariants;

/// <summary>Each command ends once, in bounded time, and is not sent again after its end or its expiry.</summary>
internal sealed class CommandsEnd(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "every command ends as done, failed or expired";
    private static readonly TimeSpan LongestJob = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan TimeToNotice = TimeSpan.FromSeconds(30);

    private readonly Dictionary<string, (string Device, string Action, TimeSpan Due)> open = [];
    private readonly Dictionary<string, TimeSpan> ended = [];

    public override void Commanded(string device, DeviceCommand command)
    {
        if (World.Home.FindDevice(device)?.Protocol is not null)
            return;
        if (ended.TryGetValue(command.Id, out var at) && at < World.Now)
            Breach($"{command.Action} ({command.Id}) was sent to {device}, though it had ended at {Moments.Format(at)}");
        else if (command.Expires < World.Clock)
            Breach($"{command.Action} ({command.Id}) was sent to {device} after it had expired");
        Open(device, command);
    }

    public override void Announced(CloudEvent happened)
    {
        var id = Text(happened.Data, "command") ?? "";
        switch (happened.Type)
        {
            case EventTypes.CommandIssued:
                Open(happened.Subject, happened.DataAs<DeviceCommand>());
                break;
            case EventTypes.CommandAccepted when open.TryGetValue(id, out var command):
                open[id] = command with { Due = World.Now + LongestJob };
                break;
            case EventTypes.CommandDone or EventTypes.CommandFailed:
                open.Remove(id);
                if (!ended.TryAdd(id, World.Now))
                    Breach($"command {id} to {happened.Subject} ended for a second time");
                break;
        }
    }

    public override void TimePassed()
    {
        foreach (var (id, (device, action, due)) in open.Where(command => World.WorkingAfter(command.Value.Due) >= TimeToNotice).ToList())
        {
            open.Remove(id);
            if (World.Home.FindDevice(device) is not null)
                Breach($"{action} ({id}) to {device} has not ended, though its time ran out at {Moments.Format(due)}");
        }
    }

    private void Open(string device, DeviceCommand command)
    {
        if (!ended.ContainsKey(command.Id))
            open.TryAdd(command.Id, (device, command.Action, command.Expires - World.Scenario.Start));
    }
}
