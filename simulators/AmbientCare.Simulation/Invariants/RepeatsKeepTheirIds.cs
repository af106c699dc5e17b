using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Simulation.Invariants;

/// <summary>An id always means the same thing, and one press, fall or firing of a rule is never told under two ids.</summary>
internal sealed class RepeatsKeepTheirIds(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "a repeat keeps its id";

    // A button may count its ids from 1 again, so an old id may be a new press.
    private static readonly TimeSpan IdLifetime = TimeSpan.FromHours(1);

    private readonly Dictionary<string, (string Type, string Subject)> events = [];
    private readonly Dictionary<string, (string Device, JsonElement Content)> commands = [];
    private readonly Dictionary<Press, TimeSpan> presses = [];
    private readonly Dictionary<string, int> pressesUntold = [];
    private readonly HashSet<(string Resident, DateTimeOffset Time)> falls = [];
    private readonly Dictionary<(string? Rule, string Subject), string?> lastFiredBy = [];

    public bool IsNew(CloudEvent happened)
    {
        if (events.TryAdd(happened.Id, (happened.Type, happened.Subject)))
            return true;
        if (events[happened.Id] is var (type, subject) && (type, subject) != (happened.Type, happened.Subject))
            Breach($"{happened.Type} of {happened.Subject} was given the id {happened.Id}, which {type} of {subject} already had");
        return false;
    }

    public override void Commanded(string device, DeviceCommand command)
    {
        var content = Wire.ToElement(command);
        if (!commands.TryAdd(command.Id, (device, content))
            && !(commands[command.Id] is var first && first.Device == device && JsonElement.DeepEquals(first.Content, content)))
        {
            Breach($"{command.Action} was sent to {device} under the id {command.Id}, which a different command already had");
        }
    }

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (Press.From(topic, message, World.Home) is not { } press)
            return;
        if (press.Identity is not null && presses.TryGetValue(press, out var first) && !(press.HasId && World.Now - first >= IdLifetime))
            return;
        presses[press] = World.Now;
        pressesUntold[press.Sensor.Id] = pressesUntold.GetValueOrDefault(press.Sensor.Id) + 1;
    }

    public override void Announced(CloudEvent happened)
    {
        var firing = (Rule: Text(happened.Data, "rule"), happened.Subject);
        switch (happened.Type)
        {
            case EventTypes.ResidentCalled
                or EventTypes.StaffCalled when World.Home.FindSensor(Text(happened.Data, "sensor") ?? "") is { Protocol: null } button:
                if ((pressesUntold[button.Id] = pressesUntold.GetValueOrDefault(button.Id) - 1) < 0)
                    Breach($"a press of {button.Id} was told again under a new id");
                break;
            case EventTypes.ResidentFell when !falls.Add((happened.Subject, happened.Time)):
                Breach($"the fall of {happened.Subject} was told again under a new id");
                break;
            case EventTypes.RuleFired:
                if (lastFiredBy.GetValueOrDefault(firing) == Text(happened.Data, "event"))
                    Breach($"rule {firing.Rule} fired twice for one event of {happened.Subject}");
                lastFiredBy[firing] = Text(happened.Data, "event");
                break;
            case EventTypes.RuleUndone:
                lastFiredBy.Remove(firing);
                break;
        }
    }
}
