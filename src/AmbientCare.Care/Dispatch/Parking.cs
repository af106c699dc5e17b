using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>Sends idle devices to where they wait: their own room, or for a handrail at night, the bed of someone who needs it.</summary>
internal static class Parking
{
    private const int MostTries = 2;

    public static void ParkIdleDevices(this Board board, IReadOnlyList<Device> fleet)
    {
        foreach (var device in fleet)
        {
            if (board.UnitOf(device.Id) is not { OutFor: { } origin, State: { Online: not false, Available: not false } } unit
                || board.JobOf(device.Id) is not null || board.IsLoaded(device))
            {
                continue;
            }

            var sleeper = board.Home.FindResident(unit.Bedside);
            var (action, room) = sleeper is null ? (DeviceActions.Return, device.Room) : (DeviceActions.Approach, sleeper.Room);
            origin = sleeper is null ? origin : origin with { About = new About(sleeper.Id, sleeper.Id, room) };
            board.SetOff(new Job(
                board.Step.NewId(), origin, device.Kind, action, room, Priority.Technical, board.Step.Now)
            { Parking = true }, device);
        }
    }

    public static void ParkingEnded(this Board board, Job job, string? failure)
    {
        var device = job.Unit!;
        board.Drop(job);
        var tries = board.UnitOf(device).FailedParkings + 1;
        var again = failure is not null && tries < MostTries;
        board.Update(device, unit => again ? unit with { FailedParkings = tries } : unit with { OutFor = null, FailedParkings = 0 });

        var origin = job.Origin with { About = new About(device, Room: job.Room) };
        if (failure is not null && !again)
            origin.CallStaff(board.Step, Priority.Technical, AlertCauses.JobFailed, $"{device} could not get to {job.Room}: {failure}.");
    }

    public static void StationHandrails(this Board board, IReadOnlyList<Device> fleet, IReadOnlyList<Resident> wantOneAtNight)
    {
        var isNight = board.Home.IsNight(board.Step.Now);
        var sleepers = wantOneAtNight.Where(one => isNight && !board.ChargeOf(one.Id).Away).ToList();
        var asleep = sleepers.Select(one => one.Id).ToHashSet();
        var rails = fleet.Where(device => device.Kind == DeviceKind.Handrail).ToList();
        foreach (var rail in rails)
        {
            if (board.UnitOf(rail.Id).Bedside is { } whose && !(asleep.Contains(whose) && board.IsAble(rail, Priority.Medium)))
                board.Station(rail, sleeper: null);
        }

        foreach (var (resident, _) in board.State.Residents.Where(pair => pair.Value.WithoutHandrail && !asleep.Contains(pair.Key)))
            board.UpdateResident(resident, charge => charge with { WithoutHandrail = false });
        var served = rails.Select(rail => board.UnitOf(rail.Id).Bedside).ToHashSet();
        var free = rails.FindAll(rail => board.UnitOf(rail.Id).Bedside is null && board.IsAble(rail, Priority.Medium));
        foreach (var sleeper in sleepers.Where(one => !served.Contains(one.Id)))
        {
            if (free.MinBy(rail => board.TravelTime(rail, sleeper.Room)) is { } nearest && free.Remove(nearest))
                board.Station(nearest, sleeper);
            else if (!board.ChargeOf(sleeper.Id).WithoutHandrail)
                board.TellThereIsNone(sleeper);
        }
    }

    /// <summary>The home file may have given a sleeper another room since their handrail was sent.</summary>
    public static void FollowMovedBeds(this Board board, IReadOnlyList<Device> fleet)
    {
        foreach (var rail in fleet.Where(device => board.JobOf(device.Id) is null))
        {
            if (board.Home.FindResident(board.UnitOf(rail.Id).Bedside) is { } sleeper && board.RoomOf(rail) != sleeper.Room)
                board.Station(rail, sleeper);
        }
    }

    private static void Station(this Board board, Device rail, Resident? sleeper)
    {
        var about = new About(rail.Id, sleeper?.Id, sleeper?.Room ?? rail.Room);
        var origin = new Origin(about, board.Step.Emit(EventTypes.HandrailStationed, about, NoData.Value).Id, HandrailJobs.CarePlan);
        if (board.JobOf(rail.Id) is { Parking: true } outdated)
        {
            board.CallOff(outdated);
            board.Drop(outdated);
        }

        board.Update(rail.Id, unit => unit with { Bedside = sleeper?.Id, OutFor = origin });
    }

    private static void TellThereIsNone(this Board board, Resident sleeper)
    {
        var about = new About(sleeper.Id, sleeper.Id, sleeper.Room);
        var origin = new Origin(about, board.Step.Emit(EventTypes.HandrailLacking, about, NoData.Value).Id, HandrailJobs.CarePlan);
        origin.CallStaff(board.Step, Priority.Low, EventTypes.HandrailLacking,
            $"No handrail is free to wait by {sleeper.Id}'s bed in {sleeper.Room} tonight.");
        board.UpdateResident(sleeper.Id, charge => charge with { WithoutHandrail = true });
    }
}
