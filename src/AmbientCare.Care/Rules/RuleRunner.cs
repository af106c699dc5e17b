using System.Collections.Immutable;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Rules;

/// <summary>An event that a rule holds on to, and when it will act on it. Without a time it is held until something else happens.</summary>
internal sealed record Held(CloudEvent Event, DateTimeOffset? Due);

/// <summary>By subject: the events that it is waiting on, those that it has yet to undo, and when each cooldown ends.</summary>
internal sealed record RuleState
{
    public ImmutableSortedDictionary<string, Held> Waiting { get; init; } = ImmutableSortedDictionary<string, Held>.Empty;

    public ImmutableSortedDictionary<string, Held> InForce { get; init; } = ImmutableSortedDictionary<string, Held>.Empty;

    public ImmutableSortedDictionary<string, DateTimeOffset> Cooling { get; init; } =
        ImmutableSortedDictionary<string, DateTimeOffset>.Empty;

    public ImmutableSortedSet<string> Away { get; init; } = [];

    public ImmutableSortedSet<string> Paused { get; init; } = [];
}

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

    public override IEnumerable<Interest> Interests =>
        Interest.In(
            [.. rule.When, .. rule.Until, EventTypes.ResidentAway, EventTypes.ResidentBack, EventTypes.MonitoringPaused, EventTypes.MonitoringResumed]);

    public override DateTimeOffset? Deadline => State.Waiting.Values.Concat(State.InForce.Values).Min(held => held.Due);

    public static string KeyOf(string rule) => $"rule:{rule}";

    public override void Start(Step step)
    {
        if (saved is not null)
            return;
        foreach (var happened in standing.Where(happened => happened.Type is EventTypes.ResidentAway or EventTypes.MonitoringPaused))
            Leave(happened, step);
        foreach (var happened in standing.Where(happened => rule.When.Contains(happened.Type)))
            Consider(happened, step, stillSo: true);
    }

    public override void Follow(CloudEvent happened, Step step)
    {
        if (happened.Type == EventTypes.ResidentAway)
            Leave(happened, step);
        if (happened.Type == EventTypes.MonitoringPaused)
            Leave(happened, step);
        if (happened.Type is EventTypes.ResidentBack or EventTypes.MonitoringResumed)
            Return(happened.Subject, step.Now);
        if (rule.Until.Contains(happened.Type))
            StopWaiting(happened.Subject);
        if (rule.UndoOn.Contains(happened.Type))
            Undo(happened.Subject, happened.Id, step);
        if (rule.When.Contains(happened.Type))
            Consider(happened, step, stillSo: false);
    }

    public override void Wake(Step step)
    {
        foreach (var (subject, held) in State.InForce.Where(pair => pair.Value.Due <= step.Now))
            Undo(subject, held.Event.Id, step);
        foreach (var (subject, held) in State.Waiting.Where(pair => pair.Value.Due <= step.Now))
        {
            StopWaiting(subject);
            Fire(held.Event, mayMove: !held.Event.Backlog, step);
        }
    }

    private static bool IsCryForHelp(CloudEvent happened) =>
        happened.Type is EventTypes.ResidentCalled or EventTypes.StaffCalled or EventTypes.ResidentFell;

    private void Consider(CloudEvent happened, Step step, bool stillSo)
    {
        var due = happened.Time + rule.For;
        if (!rule.Condition(new Situation(home, happened, stillSo && due < step.Now ? step.Now : due)))
            StopWaiting(happened.Subject);
        else if (IsAboutSomeoneAway(happened))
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

    /// <summary>A pressed button means that someone is there, whatever the register says.</summary>
    private bool IsAboutSomeoneAway(CloudEvent happened) =>
        happened.Resident is { } resident && (State.Away.Contains(resident)
            ? happened.Type is not (EventTypes.ResidentCalled or EventTypes.ResidentAway)
            : State.Paused.Contains(resident) && IsOfAPausedSensor(happened));

    /// <summary>A call button is all that they have during a pause, so its troubles are still told.</summary>
    private bool IsOfAPausedSensor(CloudEvent happened) => happened.Type.StartsWith("sensor.", StringComparison.Ordinal)
        && !(home.FindSensor(happened.Subject) is { Streams: false } sensor && sensor.Signals.Contains(Contracts.Readings.Signal.Call));

    private void Wait(CloudEvent happened, DateTimeOffset due) => State = State with
    {
        Waiting =
            State.Waiting.SetItem(happened.Subject, new Held(happened, State.Waiting.GetValueOrDefault(happened.Subject)?.Due ?? due)),
    };

    private void StopWaiting(string subject) => State = State with { Waiting = State.Waiting.Remove(subject) };

    private void Fire(CloudEvent happened, bool mayMove, Step step)
    {
        var (subject, about) = (happened.Subject, About.SameAs(happened));
        var actions = mayMove ? rule.Devices : [];
        if (actions.Count + rule.Alerts.Count == 0 || step.Now < State.Cooling.GetValueOrDefault(subject) || IsRunningAway(happened, step))
            return;

        StopWaiting(subject);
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
        if (rule.Cooldown > TimeSpan.Zero && actions.Count == rule.Devices.Count)
            State = State with { Cooling = State.Cooling.SetItem(subject, step.Now + rule.Cooldown) };
    }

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

    private void Undo(string subject, string because, Step step)
    {
        if (State.InForce.GetValueOrDefault(subject)?.Event is not { } began)
            return;
        State = State with { InForce = State.InForce.Remove(subject) };
        step.Emit(EventTypes.RuleUndone, About.SameAs(began), new RuleUndone(rule.Name, because));
        foreach (var alert in rule.Alerts)
            step.Emit(EventTypes.AttentionWithdrawn, About.SameAs(began), new AttentionWithdrawn(alert.Cause ?? began.Type, rule.Name));
    }

    private void Leave(CloudEvent away, Step step)
    {
        var paused = away.Type == EventTypes.MonitoringPaused;
        State = paused ? State with { Paused = State.Paused.Add(away.Subject) } : State with { Away = State.Away.Add(away.Subject) };
        foreach (var (subject, held) in State.Waiting.Concat(State.InForce).Where(pair => pair.Value.Event.Resident == away.Subject))
        {
            if (paused && !IsOfAPausedSensor(held.Event))
            {
                if (held.Event.Type is EventTypes.ResidentLeftBed or EventTypes.ResidentInBed)
                    StopWaiting(subject);
                continue;
            }

            StopWaiting(subject);
            Undo(subject, away.Id, step);
            HoldUntilBack(held.Event);
        }
    }

    /// <summary>A sensor that is still silent or flat when its wearer comes back must not be forgotten.</summary>
    private void HoldUntilBack(CloudEvent happened)
    {
        if (happened.Type.StartsWith("sensor.", StringComparison.Ordinal) && rule.Until.Count > 0)
            State = State with { Waiting = State.Waiting.SetItem(happened.Subject, new Held(happened, Due: null)) };
    }

    private void Return(string resident, DateTimeOffset now)
    {
        State = State with { Away = State.Away.Remove(resident), Paused = State.Paused.Remove(resident) };
        foreach (var held in State.Waiting.Values.Where(held => held.Due is null && held.Event.Resident == resident))
            Wait(held.Event, now + TimeToPutSensorsOn);
    }
}
