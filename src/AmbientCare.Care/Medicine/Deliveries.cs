using AmbientCare.Care.Alerts;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Dispatch;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Medicine;

/// <summary>The dispatcher's dealings with medicine: what to send, a nurse's approval, and the record of doses.</summary>
internal static class Deliveries
{
    /// <summary>Without an item, the request is for the first medicine that the care plan lists for each present indication.</summary>
    public static void RequestMedicine(this Board board, Job request)
    {
        var resident = board.Home.FindResident(request.Origin.About.Resident);
        var indicated = board.ChargeOf(resident?.Id).Illness?.Indicated;
        var items = request.Item is { } named
            ? [named]
            : (resident?.Medicine ?? []).Where(listed => indicated?.ContainsKey(listed.For) == true).DistinctBy(listed => listed.For)
                .Select(listed => listed.Item);
        foreach (var item in items.Where(item => !board.DeliveriesTo(resident?.Id).Any(job => job.Item == item)))
        {
            var job = board.Put(request with { Id = board.Step.NewId(), Item = item });
            if (!board.ConfirmStillSafe(job))
                continue;
            var prescription = resident!.Medicine.First(listed => listed.Item == item);
            if (prescription.Approval == Approval.StandingOrder)
                continue;
            board.Put(job with { Stage = Stage.AwaitingApproval });
            var message = $"Approve {item} for {resident.Id} in {job.Room}? It is listed for {prescription.For}.";
            job.Origin.CallStaff(board.Step, Priority.Medium, AlertCauses.MedicineApproval, message, item);
        }
    }

    /// <summary>False if the job, which has not set off, had to be dropped.</summary>
    public static bool ConfirmStillSafe(this Board board, Job job)
    {
        if (board.Objection(job) is not { } objection)
            return true;
        board.Withhold(job, objection);
        // The safety rules call staff to the very ill. Here it is a fever that will go untreated unless someone looks.
        var approved = job.StaffTold && objection.Ground == Ground.NotIndicated;
        if (objection.Ground is Ground.TooSoon or Ground.DailyMaximum || approved)
        {
            var message = $"{job.Item} was not sent to {job.Origin.About.Subject} in {job.Room}: {objection.Reason}.";
            job.Origin.CallStaff(board.Step, Priority.Low, EventTypes.MedicineWithheld, message, job.Item);
        }

        return false;
    }

    public static void NoteCondition(this Board board, CloudEvent assessed)
    {
        var assessment = assessed.DataAs<ConditionAssessment>();
        board.UpdateResident(assessed.Subject, charge => charge with { Illness = Illness.After(charge.Illness, assessment) });
        board.RecallWhatIsNowUnsafe(assessed.Subject);
    }

    /// <summary>Medicine goes to the person, not to the room. A robot that is on its way is called back, and sent again.</summary>
    public static void FollowMove(this Board board, string resident, string room)
    {
        foreach (var job in board.DeliveriesTo(resident).Where(job => job.Room != room))
        {
            if (job is { Stage: Stage.Travelling, Redirected: false })
                board.CallOff(job);
            var origin = job.Origin with { About = job.Origin.About with { Room = room } };
            board.Put(job with { Room = room, Origin = origin, Redirected = job.Stage == Stage.Travelling });
        }
    }

    public static void NoteApproval(this Board board, Alert resolved)
    {
        var job = board.DeliveriesTo(resolved.Resident).FirstOrDefault(
            job => job.Stage == Stage.AwaitingApproval && job.Item == resolved.Detail && job.Origin.Event == resolved.Event);
        if (job is null || resolved.Cause != AlertCauses.MedicineApproval)
            return;
        if (resolved.Outcome == AlertOutcome.Approved)
            board.Put(job with { Stage = Stage.Queued, StaffTold = true });
        else
            board.Withhold(job, new Withheld(job.Item!, Ground.NotApproved, "it was not approved"));
    }

    public static void RecordDoseByHand(this Board board, string residentId, StaffRequest request)
    {
        var resident = board.Home.FindResident(residentId)
            ?? throw new InvalidDataException($"{Spelling.Quote(residentId)} is not a resident.");
        var (item, listed) = (request.Text("item") ?? request.Text("value") ?? "", resident.Medicine.Select(one => one.Item).ToList());
        if (!listed.Contains(item))
        {
            throw new InvalidDataException(
                $"{Spelling.Quote(item)} is not an 'item' of {resident.Id}'s care plan. {Spelling.Suggest(item, listed)}");
        }

        var dose = new Dose(resident.Id, item, request.PastTime(board.Step.Now), DoseSource.Hand, request.By);
        if (board.ChargeOf(resident.Id).Doses.Contains(dose))
            return;
        board.Count(dose, resident.Room);
        board.RecallWhatIsNowUnsafe(resident.Id);
    }

    public static void Recall(this Board board, Job job, string why) => board.Recall(job, new Withheld(job.Item!, Ground.Withdrawn, why));

    public static void Delivered(this Board board, Job job)
    {
        if (job.Stage == Stage.Recalled || job.Redirected)
        {
            var (priority, why) = job.Stage == Stage.Recalled ? (Priority.High, job.LastFailure) : (Priority.Medium, "they had moved");
            var message = $"{job.Item} for {job.Origin.About.Subject} in {job.Room} was handed over after it was called back ({why}). "
                + "See whether they took it.";
            job.Origin.CallStaff(board.Step, priority, AlertCauses.MedicineUnknown, message, job.Item);
        }

        board.Close(job, DoseSource.Robot);
    }

    public static void DeliveryUnknown(this Board board, Job job, string why)
    {
        var message = $"It is not known whether {job.Unit} gave {job.Item} to {job.Origin.About.Subject} in {job.Room}: {why}. "
            + "It counts as given. Go and see.";
        job.Origin.CallStaff(board.Step, Priority.Medium, AlertCauses.MedicineUnknown, message, job.Item);
        var dose = board.Close(job, DoseSource.Unknown);
        board.Update(job.Unit!, unit => unit with { Unaccounted = unit.Unaccounted.Add(dose) });
    }

    /// <summary>
    /// The robot has done with whatever it was given up with. It may have handed that over only now, so the interval runs from now.
    /// </summary>
    public static void AccountForDoses(this Board board, string robot)
    {
        if (board.UnitOf(robot).Unaccounted is not [_, ..] doses)
            return;
        foreach (var dose in doses)
        {
            var later = dose with { Time = board.Step.Now };
            board.UpdateResident(dose.Resident, charge => charge with { Doses = charge.Doses.Remove(dose).Add(later) });
        }

        board.Update(robot, unit => unit with { Unaccounted = [] });
    }

    public static bool NoLongerCounts(this Board board, Dose old) => board.Step.Now - old.Time > TimeSpan.FromDays(7)
        && board.Home.FindResident(old.Resident)?.Medicine.Any(listed => board.Step.Now - old.Time < listed.MinInterval) != true;

    private static IEnumerable<Job> DeliveriesTo(this Board board, string? resident) =>
        board.JobsAbout(resident ?? "").Where(job => job.Item is not null && job.Origin.About.Resident == resident);

    private static Withheld? Objection(this Board board, Job job)
    {
        var resident = board.Home.FindResident(job.Origin.About.Resident);
        var charge = board.ChargeOf(resident?.Id);
        return resident is not null && job.Room != (job.Origin.About.Room ?? resident.Room)
            ? new Withheld(job.Item!, Ground.NotInCarePlan, $"they are not in {job.Room}")
            : MedicineSafety.Objection(resident, job.Item!, charge.Illness, charge.Doses, board.Step.Now) ?? board.Doubt(job);
    }

    private static Withheld? Doubt(this Board board, Job job) => board.State.Units
        .Where(unit => unit.Value.Unaccounted.Exists(dose => dose.Resident == job.Origin.About.Resident && dose.Item == job.Item))
        .Select(unit => new Withheld(job.Item!, Ground.TooSoon, $"{unit.Key} has not been heard from, and may still bring the last dose"))
        .FirstOrDefault();

    /// <summary>A temperature that dips under the line for one reading is no reason to turn a robot round.</summary>
    private static void RecallWhatIsNowUnsafe(this Board board, string resident)
    {
        foreach (var job in board.DeliveriesTo(resident))
        {
            if (board.Objection(job) is { Ground: not Ground.NotIndicated } objection)
                board.Recall(job, objection);
        }
    }

    private static void Recall(this Board board, Job job, Withheld objection)
    {
        if (job.Stage == Stage.Recalled)
            return;
        board.Withhold(job, objection);
        if (job.Stage == Stage.AwaitingApproval)
            job.Origin.ReleaseStaff(board.Step, AlertCauses.MedicineApproval, job.Item);
        if (job.Stage != Stage.Travelling)
            return;
        board.CallOff(job);
        board.Put(job with { Stage = Stage.Recalled, LastFailure = objection.Reason });
    }

    private static void Withhold(this Board board, Job job, Withheld objection)
    {
        board.Drop(job);
        board.Step.Emit(EventTypes.MedicineWithheld, job.Origin.About, objection);
    }

    private static Dose Close(this Board board, Job job, DoseSource source)
    {
        board.Drop(job);
        var dose = new Dose(job.Origin.About.Resident!, job.Item!, board.Step.Now, source);
        board.Count(dose, job.Room);
        return dose;
    }

    private static void Count(this Board board, Dose dose, string room)
    {
        board.UpdateResident(dose.Resident, charge => charge with { Doses = charge.Doses.RemoveAll(board.NoLongerCounts).Add(dose) });
        board.Step.Emit(EventTypes.MedicineGiven, new About(dose.Resident, dose.Resident, room), dose);
    }
}
