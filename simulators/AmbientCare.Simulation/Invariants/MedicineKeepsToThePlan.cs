using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Invariants;

/// <summary>
/// Judges each dose at the moment that a robot really hands it over, against all that robots really gave and all that staff told the
/// platform of. A dose that was recorded while the robot was on its way leaves the platform one duty: to call the robot off.
/// </summary>
internal sealed class MedicineKeepsToThePlan(Circumstances world) : Invariant(Name, world)
{
    public const string Name = "no medicine is given too soon, too often or outside the care plan";
    private static readonly TimeSpan TimeToAct = TimeSpan.FromSeconds(1);

    private readonly List<Dose> doses = [];
    private readonly List<Dose> justTold = [];
    private readonly Dictionary<string, Delivery> deliveries = [];

    public override void Commanded(string device, DeviceCommand command)
    {
        if (command.Action != DeviceActions.Deliver || deliveries.ContainsKey(command.Id))
            return;
        var (resident, item) = (Arg(command, "resident"), Arg(command, "item"));
        if (World.Home.FindResident(resident)?.Medicine.FirstOrDefault(listed => listed.Item == item) is { } prescription)
            deliveries[command.Id] = new Delivery(device, resident!, prescription, World.Now);
        else
            Breach($"{device} was sent with {item} for {resident}, whose care plan does not list it");
    }

    public override void Announced(CloudEvent happened)
    {
        if (deliveries.GetValueOrDefault(CalledOffBy(happened) ?? "") is { } calledOff)
            calledOff.IsCalledOff = true;
        if (happened.Type == EventTypes.CommandDone && World.Home.FindDevice(happened.Subject)?.Protocol is not null)
            HandOver(Text(happened.Data, "command")!);
    }

    public override void Witnessed(Deed deed)
    {
        if (deed is JobEnded { Done: true, Job.Id: var command })
            HandOver(command);
    }

    public override void Delivered(string[] topic, BusMessage message)
    {
        if (topic is not ["staff", "residents", var resident, "dose"] || message.Retained)
            return;
        var request = Publication.AsJson(message.Payload);
        var time = Text(request, "time") is not { } stated ? World.Clock : DateTimeOffset.TryParse(stated, out var given)
            ? given
            : DateTimeOffset.MaxValue;
        var dose = new Dose(resident, Text(request, "item") ?? ValueOf(request), time, ToldAt: World.Now);
        if (time <= World.Clock && !doses.Concat(justTold).Any(known => known == dose with { ToldAt = known.ToldAt }))
            justTold.Add(dose);
    }

    /// <summary>What the platform had no chance to store is gone with the broker's copy.</summary>
    public override void Applied(ScenarioStep step)
    {
        if (step is SetBroker { State: BrokerState.Wiped })
            justTold.Clear();
    }

    public override void TimePassed()
    {
        foreach (var dose in justTold.FindAll(dose => World.WorkingAfter(dose.ToldAt!.Value) >= TimeToAct))
        {
            justTold.Remove(dose);
            doses.Add(dose with { ToldAt = World.Now - World.WorkingAfter(dose.ToldAt!.Value) });
        }
    }

    private void HandOver(string command)
    {
        if (!deliveries.Remove(command, out var delivery))
            return;
        TimePassed();
        var (device, resident, plan, sent) = delivery;
        var earlier =
            doses.FindAll(dose => dose.Resident == resident && dose.Item == plan.Item && !(delivery.IsCalledOff && dose.ToldAt >= sent));
        if (earlier.Find(dose => World.Clock - dose.Time < plan.MinInterval) is { } recent)
        {
            Breach($"{device} gave {resident} {plan.Item} only {Moments.Format(World.Clock - recent.Time)} after a dose "
                + $"{(recent.ToldAt is null ? "from a robot" : "by hand")}, "
                + $"where the care plan asks for {Durations.Format(plan.MinInterval)}");
        }
        else if (earlier.Count(dose => World.Clock - dose.Time < TimeSpan.FromDays(1)) is var today && today >= plan.MaxPerDay)
        {
            Breach($"{device} gave {resident} dose {today + 1} of {plan.Item} in 24 hours, where the care plan allows {plan.MaxPerDay}");
        }

        doses.Add(new Dose(resident, plan.Item, World.Clock, ToldAt: null));
    }

    /// <summary>One given by hand has the time from which the platform could act on it.</summary>
    private sealed record Dose(string Resident, string? Item, DateTimeOffset Time, TimeSpan? ToldAt);

    private sealed record Delivery(string Device, string Resident, Prescription Plan, TimeSpan Sent)
    {
        public bool IsCalledOff { get; set; }
    }
}
