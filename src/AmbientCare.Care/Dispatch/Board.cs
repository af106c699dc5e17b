using System.Text.Json;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>The dispatcher's jobs and devices during one step, with the moves that every kind of job shares.</summary>
internal sealed class Board(Home home, DispatchState state, JobIndexes indexes, Step step)
{
    private const double WorkingBattery = 20;
    private const double EmergencyBattery = 10;

    public Home Home => home;

    public Step Step => step;

    public DispatchState State { get; set; } = state;

    /// <summary>Something has changed that bears on which handrail waits by which bed.</summary>
    public bool MustStationHandrails { get; set; }

    /// <summary>Every job as it stands now, however the board changes while they are gone through.</summary>
    public IEnumerable<Job> Jobs => State.Jobs.Values;

    public List<Job> Queue => [.. indexes.Queue.InOrder(State.Jobs)];

    public Charge ChargeOf(string? resident) => State.Residents.GetValueOrDefault(resident ?? "") ?? Charge.Unremarkable;

    public List<Job> JobsAbout(string subjectOrResident) => indexes.ByWhom.At(State.Jobs, subjectOrResident);

    public Unit UnitOf(string device) => State.Units.GetValueOrDefault(device) ?? new Unit();

    public Job? JobOf(string device) => indexes.ByUnit.At(State.Jobs, device).FirstOrDefault();

    public void Update(string device, Func<Unit, Unit> change) =>
        State = State with { Units = State.Units.SetItem(device, change(UnitOf(device))) };

    public void UpdateResident(string resident, Func<Charge, Charge> change)
    {
        var (charge, all) = (change(ChargeOf(resident)), State.Residents);
        State = State with { Residents = charge == Charge.Unremarkable ? all.Remove(resident) : all.SetItem(resident, charge) };
    }

    public Job Put(Job job)
    {
        State = State with { Jobs = State.Jobs.SetItem(job.Id, job) };
        return job;
    }

    public void Drop(Job job) => State = State with { Jobs = State.Jobs.Remove(job.Id) };

    /// <summary>Fit for work of this priority, whether or not it is busy.</summary>
    public bool IsAble(Device device, Priority priority) =>
        UnitOf(device.Id).State is { Online: not false, Available: not false } known
        && !(known.Battery < (priority == Priority.High ? EmergencyBattery : WorkingBattery));

    public bool IsLoaded(Device device) => device.Kind == DeviceKind.Handrail && UnitOf(device.Id).State.IsLoaded;

    public string RoomOf(Device device) => home.FindRoom(UnitOf(device.Id).State.Room)?.Id ?? device.Room;

    /// <summary>In a straight line: the floor plan has no walls.</summary>
    public TimeSpan TravelTime(Device device, string room)
    {
        var from = UnitOf(device.Id).State.Place() ?? home.FindRoom(RoomOf(device))!.Position;
        return TimeSpan.FromSeconds(
            Math.Min(from.MetresTo(home.FindRoom(room)!.Position) / device.MetresPerSecond, TimeSpan.SecondsPerDay));
    }

    /// <summary>The only way that anything is sent travelling.</summary>
    public Job SetOff(Job job, Device device)
    {
        if (IsLoaded(device) || JobOf(device.Id) is not null)
            throw new InvalidOperationException($"{device.Id} is under load or already has a job.");
        (string Key, string? Value)[] args =
            [("room", job.Room), ("resident", job.Action == DeviceActions.Return ? null : job.Origin.About.Resident), ("item", job.Item),
                ("say", job.Say)];
        var command = job.Origin.Command(
            step, device.Id, job.Action,
            args.Where(arg => arg.Value is not null).ToDictionary(arg => arg.Key, arg => Wire.ToElement(arg.Value!)));
        Update(device.Id, unit => unit with { OutFor = job.Origin, FailedParkings = job.Parking ? unit.FailedParkings : 0 });
        return Put(job with { Stage = Stage.Travelling, Unit = device.Id, Command = command, Due = null });
    }

    public void CallOff(Job job)
    {
        if (job is { Unit: { } device, Command: { } command })
        {
            job.Origin.Command(
                step, device, DeviceActions.Cancel, new Dictionary<string, JsonElement> { ["command"] = Wire.ToElement(command) });
        }
    }

    /// <summary>Takes a job from its device. With a <paramref name="failure"/>, that device is not asked again.</summary>
    public void Requeue(Job job, string? failure = null) => Put(job with
    {
        Stage = Stage.Queued,
        Unit = null,
        Command = null,
        Due = null,
        Redirected = false,
        Tried = failure is null ? job.Tried : job.Tried.Add(job.Unit!),
        LastFailure = failure is null ? job.LastFailure : $"{job.Unit}: {failure}",
    });
}
