using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Medicine;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Dispatch;

/// <summary>Gives each waiting job to the nearest able device, the most urgent first. What nobody can do goes to staff.</summary>
internal static class Assignment
{
    public static void AssignWaitingJobs(this Board board, IReadOnlyList<Device> fleet)
    {
        // A job that loses its device to a more urgent one rejoins the queue, and is looked at in its turn.
        HashSet<string> seen = [];
        for (var queue = new Queue<Job>(board.Queue); queue.TryDequeue(out var next);)
        {
            if (!seen.Add(next.Id))
                continue;
            board.Assign(next, fleet);
            if (board.State.Jobs.GetValueOrDefault(next.Id)?.Unit is not null)
                queue = new Queue<Job>(board.Queue);
        }
    }

    public static void GiveUp(this Board board, Job job, string why)
    {
        board.Drop(job);
        if (job.Kind == DeviceKind.Handrail)
        {
            board.TellHandrailIsLate(job, why);
            return;
        }

        var (subject, _, _) = job.Origin.About;
        var task = job.Item is null ? $"visit {subject}" : $"bring {job.Item} to {subject}";
        job.Origin.CallStaff(
            board.Step, job.Priority, AlertCauses.JobFailed, $"No robot can {task} in {job.Room}: {why}.", job.Item ?? job.Action);
    }

    private static void Assign(this Board board, Job job, IReadOnlyList<Device> fleet)
    {
        if (job.Action == DeviceActions.Deliver && !board.ConfirmStillSafe(job))
            return;
        if (job.Kind == DeviceKind.Handrail && board.ChargeOf(job.Origin.About.Resident).Fallen)
        {
            board.GiveUp(job, "none is sent until their fall has been resolved");
            return;
        }

        var ofKind = fleet.Where(device => device.Kind == job.Kind && (job.Only ?? device.Id) == device.Id).ToList();
        var able = ofKind.Where(device => board.IsAble(device, job.Priority) && !job.Tried.Contains(device.Id)).ToList();
        if (able.Count == 0)
        {
            board.GiveUp(job, job.LastFailure
                ?? (ofKind.Count == 0 ? $"this home has no {Wire.NameOf(job.Kind)}" : "each is offline, stopped or flat"));
            return;
        }

        var candidates = able.Where(device => !board.IsLoaded(device) && YieldsTo(board.JobOf(device.Id), job)).ToList();
        // Nobody else's job is interrupted while a free device would do, and for a handrail that means arriving in time.
        var chosen = candidates
            .OrderBy(device => job.Kind == DeviceKind.Handrail && !board.ArrivesInTime(job, device))
            .ThenBy(device => board.JobOf(device.Id) is { Parking: false })
            .ThenBy(device => board.TravelTime(device, job.Room))
            .FirstOrDefault();
        if (chosen is null)
            board.Wait(job);
        else
            board.Start(job, chosen);
    }

    /// <summary>Medicine on its way is never turned back for other work, and nobody's handrail is taken from their side.</summary>
    private static bool YieldsTo(Job? held, Job job) =>
        held is null or { Parking: true } || (held is { Stage: Stage.Travelling, Item: null } && held.Priority < job.Priority);

    private static void Wait(this Board board, Job job)
    {
        if (job.Kind == DeviceKind.Handrail)
            job = board.TellHandrailIsLate(job, "each is in use");
        var patience = TimeSpan.FromMinutes(job.Priority == Priority.High ? 2 : 10);
        if (job.Due is null)
            board.Put(job with { Due = board.Step.Now + patience });
        else if (job.Due <= board.Step.Now)
            board.GiveUp(job, "each is busy");
    }

    private static void Start(this Board board, Job job, Device device)
    {
        if (board.JobOf(device.Id) is { } held)
        {
            board.CallOff(held);
            if (held.Parking)
                board.Drop(held);
            else
                board.Requeue(held);
        }

        job = board.SetOff(job, device);
        if (job.Kind == DeviceKind.Handrail)
            board.WatchApproach(job, device);
    }
}
