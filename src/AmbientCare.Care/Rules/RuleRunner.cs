using AmbientCare.Care.Alerts;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Log.Tables;
using AmbientCare.Care.Rooms;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Rules;

/// <summary>Runs one rule. A rule that is new to the home starts from the <paramref name="standing"/> events: what is already so.</summary>
internal sealed class RuleRunner(Home home, Rule rule, RuleState? saved, IEnumerable<CloudEvent> standing)
    : Decider<RuleState>(KeyOf(rule.Name), saved ?? new())
{
    private const int MostFiringsPerMinute = 30;

    // The rest of a backlog may show that the trouble is over.
    private static readonly TimeSpan BacklogWait = TimeSpan.FromSeconds(10);

    // As long as a vital sign counts, so that one charted late still reaches staff.
    private static readonly TimeSpan OldestNews = TimeSpan.FromHours(4);
    private static readonly TimeSpan TimeToPutSensorsOn = TimeSpan.FromMinutes(10);

    private readonly Dictionary<string, (DateTimeOffset Since, int Count)> firings = [];
    private readonly Timetable<Held> waits = new(held => held.Due), undos = new(held => held.Due);
    private readonly TableIndex<Held, string> waitingByResident = ByResident(), inForceByResident = ByResident();

    public override IEnumerable<Interest> Interests =>
    [
        .. Interest.In([.. rule.When, .. rule.Until, .. Hushing.Starts, .. Hushing.Ends]),
        .. rule.BestOf.Count > 0 ? Interest.In(EventTypes.ComfortAssessed) : [],
    ];

    public override DateTimeOffset? Deadline => Earliest(waits.Next(State.Waiting), undos.Next(State.InForce));

    public static string KeyOf(string rule) => $"rule:{rule}";

    public override void Start(Step step)
    {
        ForgetTheDeparted(step);
        if (saved is { Left: false })
            return;
        State = State with { Left = false };
        foreach (var happened in standing.Where(happened => Hushing.Starts.Contains(happened.Type) && home.Has(About.SameAs(happened))))
            Hush(happened, step);
        foreach (var happened in standing.Where(happened => rule.When.Contains(happened.Type)))
            Consider(happened, step, stillSo: true);
    }

    /// <summary>The desk, the dispatcher and the room keeper each end what it began, as when it leaves between two runs.</summary>
    public override void Leave(Step step) => State = new RuleState { Left = true };

    public override void Follow(CloudEvent happened, Step step)
    {
        if (Hushing.Starts.Contains(happened.Type))
            Hush(happened, step);
        if (Hushing.Ends.Contains(happened.Type))
            Return(happened.Subject, step.Now);
        if (happened.Type == EventTypes.ComfortAssessed && rule.BestOf.Count > 0)
            TakeTurns(happened.Subject, turns => turns.Knowing(happened.DataAs<ComfortAssessment>()));
        if (rule.Until.Contains(happened.Type))
            StopWaiting(happened.Subject);
        if (rule.UndoOn.Contains(happened.Type))
            Undo(happened.Subject, happened.Id, step);
        if (rule.When.Contains(happened.Type))
            Consider(happened, step, stillSo: false);
    }

    public override void Wake(Step step)
    {
        foreach (var (subject, held) in undos.DueBy(State.InForce, step.Now))
            Undo(subject, held.Event.Id, step);
        foreach (var (subject, held) in waits.DueBy(State.Waiting, step.Now))
        {
            StopWaiting(subject);
            Fire(held.Event, mayMove: !held.Event.Backlog, step);
        }
    }

    private static TableIndex<Held, string> ByResident() => new(held => held.Event.Resident is { } resident ? [resident] : []);

    private static bool IsCryForHelp(CloudEvent happened) =>
        happened.Type is EventTypes.ResidentCalled or EventTypes.StaffCalled or EventTypes.ResidentFell;

    private void Consider(CloudEvent happened, Step step, bool stillSo)
    {
        var due = happened.Time + rule.For;
        var stillMatters = IsCryForHelp(happened) || home.Has(About.SameAs(happened));
        if (!stillMatters || !rule.Condition(new Situation(home, happened, stillSo && due < step.Now ? step.Now : due)))
            StopWaiting(happened.Subject);
        else if (IsHushed(happened))
            HoldUntilBack(happened);
        else if (happened.Backlog && !IsCryForHelp(happened) && step.Now - due <= OldestNews)
            Wait(happened, due > step.Now + BacklogWait ? due : step.Now + BacklogWait);
        else if (happened.Backlog && !IsCryForHelp(happened))
            StopWaiting(happened.Subject);
        else if (rule.For > TimeSpan.Zero)
            Wait(happened, due);
        else
            Fire(happened, mayMove: !happened.Backlog && (stillSo || !step.IsBacklog(happened.Time)), step);
    }

    private bool IsHushed(CloudEvent happened) =>
        State.Unwatched.GetValueOrDefault(happened.Resident ?? "")?.Hushes(happened, home) == true;

    private void ForgetTheDeparted(Step step)
    {
        foreach (var (subject, _) in State.InForce.Concat(State.Waiting).Where(pair => !home.Has(About.SameAs(pair.Value.Event))))
        {
            StopWaiting(subject);
            Undo(subject, because: null, step);
        }

        State = State with
        {
            Cooling = State.Cooling.RemoveRange(State.Cooling.Keys.Where(subject => !home.Has(new About(subject)))),
            Turns = State.Turns.RemoveRange(State.Turns.Keys.Where(resident => home.FindResident(resident) is null)),
            Unwatched = State.Unwatched.RemoveRange(State.Unwatched.Keys.Where(resident => home.FindResident(resident) is null)),
        };
    }

    private void Wait(CloudEvent happened, DateTimeOffset due) => State = State with
    {
        Waiting =
            State.Waiting.SetItem(happened.Subject, new Held(happened, State.Waiting.GetValueOrDefault(happened.Subject)?.Due ?? due)),
    };

    private void StopWaiting(string subject) => State = State with { Waiting = State.Waiting.Remove(subject) };

    private void Fire(CloudEvent happened, bool mayMove, Step step)
    {
        var (subject, about) = (happened.Subject, About.SameAs(happened));
        var hasDevices = rule.Devices.Count + rule.BestOf.Count > 0;
        var cooling = step.Now < State.Cooling.GetValueOrDefault(subject)?.Until;
        if (!((mayMove && hasDevices) || rule.Alerts.Count > 0) || cooling || IsRunningAway(happened, step))
            return;

        StopWaiting(subject);
        List<DeviceAction> actions = mayMove ? [.. rule.Devices, .. ChooseBest(about, step.Now)] : [];
        step.Emit(EventTypes.RuleFired, about, new RuleFired(rule.Name, happened.Id, rule.IsUndoable, actions));
        var soundsAgain = IsCryForHelp(happened) || happened.Type == EventTypes.ReadingRefused;
        foreach (var alert in rule.Alerts)
        {
            var need =
                new AttentionNeeded(alert.Priority, alert.Cause ?? happened.Type, alert.Message.Fill(happened), happened.Id, rule.Name);
            step.Emit(EventTypes.AttentionNeeded, about, need with { SoundsAgain = soundsAgain });
        }

        if (rule.IsUndoable)
            State = State with { InForce = State.InForce.SetItem(subject, new Held(happened, step.Now + rule.UndoAfter)) };
        if (rule.Cooldown > TimeSpan.Zero && (mayMove || !hasDevices))
            State = State with { Cooling = State.Cooling.SetItem(subject, new Cooldown(step.Now + rule.Cooldown)) };
    }

    /// <summary>Chooses among the options that there is a device for.</summary>
    private IEnumerable<DeviceAction> ChooseBest(About about, DateTimeOffset now)
    {
        var options = rule.BestOf.Where(option => option is null || RoomManners.CanReach(home, option, about)).ToList();
        if (options.Count == 0)
            return [];
        TakeTurns(about.Subject, turns => turns.Next(options.ConvertAll(option => option?.AsComfort()), about.Subject, now));
        return options.OfType<DeviceAction>().Where(option => option.AsComfort() == State.Turns[about.Subject].Chosen);
    }

    private void TakeTurns(string resident, Func<Turns, Turns> change) =>
        State = State with { Turns = State.Turns.SetItem(resident, change(State.Turns.GetValueOrDefault(resident) ?? new())) };

    /// <summary>Breaks the loop in which a home's own rule is set off by what it does.</summary>
    private bool IsRunningAway(CloudEvent happened, Step step)
    {
        if (rule.IsSafety)
            return false;
        var subject = happened.Subject;
        var (since, count) = firings.GetValueOrDefault(subject);
        firings[subject] = (since, count) = step.Now - since > TimeSpan.FromMinutes(1) ? (step.Now, 1) : (since, count + 1);
        if (count == MostFiringsPerMinute + 1)
        {
            var message = $"Rule {rule.Name} fired over {MostFiringsPerMinute} times in a minute for {subject}. Give it a cooldown.";
            var need =
                new AttentionNeeded(Priority.Technical, AlertCauses.RuleRunaway, message, happened.Id, rule.Name) { Detail = rule.Name };
            step.Emit(EventTypes.AttentionNeeded, new About(home.Id), need);
        }

        return count > MostFiringsPerMinute;
    }

    private void Undo(string subject, string? because, Step step)
    {
        if (State.InForce.GetValueOrDefault(subject)?.Event is not { } began)
            return;
        State = State with { InForce = State.InForce.Remove(subject) };
        step.Emit(EventTypes.RuleUndone, About.SameAs(began), new RuleUndone(rule.Name, because));
        foreach (var alert in rule.Alerts)
            step.Emit(EventTypes.AttentionWithdrawn, About.SameAs(began), new AttentionWithdrawn(alert.Cause ?? began.Type, rule.Name));
    }

    private void Hush(CloudEvent start, Step step)
    {
        var resident = start.Subject;
        State = State with { Unwatched = State.Unwatched.SetItem(resident, new Unwatched(Away: start.Type == EventTypes.ResidentAway)) };
        var held = waitingByResident.At(State.Waiting, resident).Concat(inForceByResident.At(State.InForce, resident));
        foreach (var happened in held.Select(one => one.Event))
        {
            if (Hushing.IsOfTheBed(happened) || IsHushed(happened))
                StopWaiting(happened.Subject);
            if (!IsHushed(happened))
                continue;
            Undo(happened.Subject, start.Id, step);
            HoldUntilBack(happened);
        }
    }

    /// <summary>A sensor that is still silent or flat when its wearer comes back must not be forgotten.</summary>
    private void HoldUntilBack(CloudEvent happened)
    {
        if (Hushing.IsOfASensor(happened) && rule.Until.Count > 0)
            State = State with { Waiting = State.Waiting.SetItem(happened.Subject, new Held(happened, Due: null)) };
    }

    private void Return(string resident, DateTimeOffset now)
    {
        State = State with { Unwatched = State.Unwatched.Remove(resident) };
        foreach (var held in waitingByResident.At(State.Waiting, resident).Where(held => held.Due is null))
            Wait(held.Event, now + TimeToPutSensorsOn);
    }
}
