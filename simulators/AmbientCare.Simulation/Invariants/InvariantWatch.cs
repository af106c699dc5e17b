using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>Holds a run to every invariant, and gives a verdict on each.</summary>
public sealed class InvariantWatch : RunObserver
{
    private readonly Circumstances world;
    private readonly RepeatsKeepTheirIds repeats;
    private readonly Invariant[] invariants;

    public InvariantWatch(Scenario scenario)
    {
        world = new Circumstances(scenario);
        repeats = new RepeatsKeepTheirIds(world);
        invariants =
        [
            new CallsBecomeAlerts(world), new FallsBecomeAlerts(world), new MedicineKeepsToThePlan(world), new OneJobAtATime(world),
            new LoadedHandrailsStayPut(world), new CommandsEnd(world), new RulesAreUndone(world), new RoomsReturn(world), repeats,
        ];
    }

    public override void Published(Publication publication)
    {
        world.Now = publication.At;
        world.Hear(publication);
        if (publication.Command is { } command)
            Command(publication.Commanded!, command);

        // Scores are most of the traffic, and unless a rule is undone by them nothing here turns on one.
        if (publication.EventType is null || IsRoutine(publication.EventType) || !repeats.IsNew(publication.Event!))
            return;
        var happened = publication.Event!;
        foreach (var invariant in invariants)
            invariant.Announced(happened);

        // Other protocols have their own words for a command, so there the order to send one stands for it.
        if (happened.Type == EventTypes.CommandIssued && world.Home.FindDevice(happened.Subject)?.Protocol is not null)
            Command(happened.Subject, happened.DataAs<DeviceCommand>());
    }

    public override void Delivered(TimeSpan at, BusMessage message)
    {
        var root = world.Home.Topics.Root;
        if (!message.Reliable || !message.Topic.StartsWith(root, StringComparison.Ordinal)
            || message.Topic.AsSpan(root.Length) is not ['/', ..])
        {
            return;
        }

        world.Now = at;
        var topic = message.Topic[(root.Length + 1)..].Split('/');
        foreach (var invariant in invariants)
            invariant.Delivered(topic, message);
    }

    public override void Witnessed(TimeSpan at, Deed deed)
    {
        world.Now = at;
        foreach (var invariant in invariants)
            invariant.Witnessed(deed);
    }

    public override void Applied(ScenarioStep step)
    {
        world.Now = step.At;
        foreach (var invariant in invariants)
            invariant.Applied(step);
        world.Apply(step);
    }

    public override void Reached(TimeSpan at)
    {
        world.Now = at;
        foreach (var invariant in invariants)
            invariant.TimePassed();
    }

    public override IEnumerable<Verdict> Conclude() => invariants.Select(invariant => invariant.Verdict);

    private bool IsRoutine(string type) =>
        EventClasses.Of(type) == EventClass.Routine && !world.Home.Rules.Any(rule => rule.UndoOn.Contains(type));

    private void Command(string device, DeviceCommand command)
    {
        foreach (var invariant in invariants)
            invariant.Commanded(device, command);
    }
}
