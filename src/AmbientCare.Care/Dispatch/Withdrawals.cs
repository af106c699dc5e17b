using AmbientCare.Care.Homes;
using AmbientCare.Care.Medicine;

namespace AmbientCare.Care.Dispatch;

/// <summary>Calls work off: because a rule says so, or because what it was for has left the home file.</summary>
internal static class Withdrawals
{
    /// <summary>Nothing takes a handrail from someone who is using it.</summary>
    public static void Withdraw(this Board board, IEnumerable<Job> unwanted, string why)
    {
        foreach (var job in unwanted.Where(job => job is { Parking: false, Stage: not (Stage.Assisting or Stage.Supporting) }))
        {
            if (job.Item is not null)
            {
                board.Recall(job, why);
                continue;
            }

            board.CallOff(job);
            board.Drop(job);
        }
    }

    public static void WithdrawOrphanedJobs(this Board board)
    {
        var home = board.Home;
        board.Withdraw(
            board.Jobs.Where(job => !home.Has(job.Origin.About) || home.FindRoom(job.Room) is null), "the home file has changed");
        board.Withdraw(
            board.Jobs.Where(job => job.Origin.Rule != HandrailJobs.CarePlan && !home.Rules.Any(rule => rule.Name == job.Origin.Rule)),
            "its rule has left the home file");
        foreach (var job in board.Jobs.Where(job => job.Parking && home.FindRoom(job.Room) is null))
        {
            board.CallOff(job);
            board.Drop(job);
        }
    }

    /// <summary>Doses outlast their resident's entry, which may have been deleted by mistake.</summary>
    public static void ForgetTheDeparted(this Board board)
    {
        foreach (var device in board.State.Units.Keys.Where(unit => board.Home.FindDevice(unit)?.Kind.Travels() != true))
        {
            board.AccountForDoses(device);
            board.State = board.State with { Units = board.State.Units.Remove(device) };
        }

        foreach (var (resident, charge) in board.State.Residents)
        {
            var kept = board.Home.FindResident(resident) is null ? Charge.Unremarkable : charge;
            board.UpdateResident(resident, _ => kept with { Doses = charge.Doses.RemoveAll(board.NoLongerCounts) });
        }
    }
}
