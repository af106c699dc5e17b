using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>A handrail approaches, docks, assists once it is gripped, and is free to go only when it has been let go.</summary>
internal static class HandrailJobs
{
    /// <summary>Stands as the rule behind what the care plan alone calls for.</summary>
    public const string CarePlan = "care-plan";

    private static readonly TimeSpan TimeToGrip = TimeSpan.FromMinutes(3);
    private static readonly TimeSpan TimeToSteady = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestHold = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan ShortestAnswer = TimeSpan.FromSeconds(5);

    public static bool ArrivesInTime(this Board board, Job job, Device rail) =>
        board.Step.Now + board.TravelTime(rail, job.Room) <= board.NeededBy(job);

    /// <summary>Until it answers, the rail is late from the moment that it could no longer make the journey in time.</summary>
    public static void WatchApproach(this Board board, Job job, Device rail)
    {
        var travel = board.TravelTime(rail, job.Room);
        if (!board.ArrivesInTime(job, rail))
            board.TellHandrailIsLate(job, $"{rail.Id} is {Durations.Format(TimeSpan.FromSeconds(Math.Ceiling(travel.TotalSeconds)))} away");
        else
            board.Put(job with { Due = new[] { board.NeededBy(job) - travel, board.Step.Now + ShortestAnswer }.Max() });
    }

    public static void ApproachAccepted(this Board board, Job job) =>
        board.Put(job with { Due = job.StaffTold ? null : board.NeededBy(job) });

    public static Job TellHandrailIsLate(this Board board, Job job, string why)
    {
        if (job.StaffTold)
            return job;
        var message = $"{job.Origin.About.Subject} is getting up in {job.Room} and no handrail will be there in time: {why}.";
        job.Origin.CallStaff(board.Step, Priority.High, AlertCauses.HandrailLate, message);
        job = job with { StaffTold = true };
        return board.State.Jobs.ContainsKey(job.Id) ? board.Put(job) : job;
    }

    public static void Dock(this Board board, Job job)
    {
        if (job.StaffTold)
            job.Origin.ReleaseStaff(board.Step, AlertCauses.HandrailLate);
        board.FollowGrip(
            board.Put(job with { Stage = Stage.Docked, Command = null, StaffTold = false, Due = board.Step.Now + TimeToGrip }));
    }

    public static void AssistEnded(this Board board, Job job, string? failure)
    {
        if (failure is not null)
        {
            var message = $"{job.Unit} could not help {job.Origin.About.Subject} up in {job.Room}: {failure}.";
            job.Origin.CallStaff(board.Step, Priority.High, AlertCauses.JobFailed, message, DeviceActions.Assist);
        }

        board.FollowGrip(board.Put(job with { Stage = Stage.Supporting, Command = null, Due = board.Step.Now + LongestHold }));
    }

    public static void HandrailChanged(this Board board, Device rail)
    {
        var job = board.JobOf(rail.Id);
        if (job?.Stage == Stage.Travelling && board.IsLoaded(rail))
        {
            board.CallOff(job);
            if (job.Parking)
                board.Drop(job);
            else if (board.RoomOf(rail) == job.Room)
                board.Dock(job);
            else
                board.Requeue(job, "someone took hold of it on the way");
        }
        else if (job is not null)
        {
            board.FollowGrip(job);
        }

        if (board.JobOf(rail.Id) is null && IsGripped(board.UnitOf(rail.Id).State))
            board.HelpWhoeverLivesHere(rail);
    }

    /// <summary>A rail neither drives at someone on the floor nor lifts them. One that they hold stays where it is.</summary>
    public static void StopHelping(this Board board, string fallen)
    {
        board.UpdateResident(fallen, charge => charge with { Fallen = true });
        foreach (var job in board.JobsAbout(fallen).Where(job => job.Kind == DeviceKind.Handrail && job.Origin.About.Resident == fallen))
        {
            board.CallOff(job);
            board.Drop(job);
            if (job.Unit is { } rail)
                board.Update(rail, unit => unit with { OutFor = unit.Bedside == fallen ? null : unit.OutFor });
        }
    }

    public static void HandrailOverdue(this Board board, Job job)
    {
        var (subject, loaded) = (job.Origin.About.Subject, board.UnitOf(job.Unit!).State.IsLoaded);
        if (job.Stage == Stage.Travelling)
        {
            board.Put(board.TellHandrailIsLate(job, $"{job.Unit} has not arrived") with { Due = null });
        }
        else if (!loaded)
        {
            board.Drop(job);
        }
        else if (job.Stage == Stage.Docked)
        {
            board.Put(job with { Stage = Stage.Supporting, Due = board.Step.Now + LongestHold });
        }
        else
        {
            job.Origin.CallStaff(
                board.Step, Priority.Medium, AlertCauses.HandrailHeld, $"{subject} is still holding on to {job.Unit} in {job.Room}.");
            board.Put(job with { Due = null, StaffTold = true });
        }
    }

    private static DateTimeOffset NeededBy(this Board board, Job job) => job.Requested + board.Home.HandrailWithin;

    /// <summary>A rail with no grip sensor says so by its load alone.</summary>
    private static bool IsGripped(DeviceState state) => state.Online != false && (state.Gripped ?? state.Load > 0);

    private static void FollowGrip(this Board board, Job job)
    {
        var state = board.UnitOf(job.Unit!).State;
        if (job.Stage == Stage.Docked && IsGripped(state))
        {
            board.Put(job with
            {
                Stage = Stage.Assisting,
                Command = job.Origin.Command(board.Step, job.Unit!, DeviceActions.Assist),
                Due = null,
            });
        }
        else if (job.Stage == Stage.Supporting && !state.IsLoaded)
        {
            if (job.StaffTold)
                job.Origin.ReleaseStaff(board.Step, AlertCauses.HandrailHeld);
            board.Put(job with { Stage = Stage.Docked, StaffTold = false, Due = board.Step.Now + TimeToSteady });
        }
    }

    /// <summary>Someone has gripped a rail that was waiting in their room, before any sensor saw them rise.</summary>
    private static void HelpWhoeverLivesHere(this Board board, Device rail)
    {
        var room = board.RoomOf(rail);
        var resident = board.Home.ResidentsOf(room).FirstOrDefault(one => one.Needs.Count > 0 && !board.ChargeOf(one.Id).Away);
        if (resident is null || board.Home.ResidentsOf(room).Any(one => board.ChargeOf(one.Id).Fallen))
            return;
        var about = new About(resident.Id, resident.Id, room);
        var gripped = board.Step.Emit(EventTypes.HandrailGripped, about with { Subject = rail.Id }, NoData.Value);
        var origin = new Origin(about, gripped.Id, CarePlan);
        board.Dock(
            new Job(board.Step.NewId(), origin, rail.Kind, DeviceActions.Approach, room, Priority.High, board.Step.Now) { Unit = rail.Id });
    }
}
