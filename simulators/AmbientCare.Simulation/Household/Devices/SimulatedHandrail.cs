using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>A handrail, with the part that the resident plays: taking hold of it as they rise, and letting go once they are up.</summary>
internal sealed class SimulatedHandrail(Device device, Premises premises, IReadOnlyDictionary<string, Person> people)
    : SimulatedVehicle(device, premises)
{
    private const double LeaningKilograms = 25;
    private const string UnderLoad = "it is under load";
    private static readonly TimeSpan Reaching = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Lifting = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Steadying = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>The approach that brought it to someone's side, for as long as it stays there.</summary>
    private DeviceCommand? docking;

    /// <summary>When the resident took hold; null also while a step holds it, which only another step ends.</summary>
    private DateTimeOffset? takenAt;
    private bool isGripped;

    protected override object State => Status with { Gripped = isGripped, Load = isGripped ? LeaningKilograms : 0 };

    public override void Apply(ChangeDevice step)
    {
        base.Apply(step);
        if (step.Becomes is DeviceCondition.Gripped or DeviceCondition.Released)
            SetGrip(step.Becomes == DeviceCondition.Gripped, byResidentAt: null);
    }

    protected override string? Objection(DeviceCommand command) =>
        command.Action == DeviceActions.Assist ? (isGripped ? base.Objection(command) : "nobody holds it")
        : isGripped ? UnderLoad
        : base.Objection(command);

    protected override void Begin(DeviceCommand command)
    {
        if (command.Action != DeviceActions.Assist)
        {
            docking = null;
            base.Begin(command);
            return;
        }

        Work(Lifting, () =>
        {
            Finish();
            LetGoAfter(Steadying);
        });
    }

    protected override void Arrived(DeviceCommand command)
    {
        Finish();
        if (people.GetValueOrDefault(Arg(command, "resident") ?? "") is { } person)
            WaitBeside(person, docking = command);
    }

    private void WaitBeside(Person person, DeviceCommand approach) => Agenda.After(Reaching, () =>
    {
        if (!ReferenceEquals(docking, approach))
            return;
        if (!isGripped && Agenda.Now - person.RisingSince is { } rising && rising >= Reaching && rising < Patience)
        {
            person.RisingSince = null;
            SetGrip(true, Agenda.Now);
            LetGoAfter(Patience);
        }

        WaitBeside(person, approach);
    });

    private void LetGoAfter(TimeSpan wait)
    {
        var grip = takenAt;
        Agenda.After(wait, () =>
        {
            if (grip is not null && takenAt == grip)
                SetGrip(false, byResidentAt: null);
        });
    }

    private void SetGrip(bool gripped, DateTimeOffset? byResidentAt)
    {
        (isGripped, takenAt) = (gripped, byResidentAt);
        Report();
        if (Job is { } job && (job.Action == DeviceActions.Assist) != gripped)
            Abandon(gripped ? UnderLoad : "it was let go");
    }
}
