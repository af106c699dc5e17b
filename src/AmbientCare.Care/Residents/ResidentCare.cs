using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Staff;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

/// <summary>One resident: gives their readings and their detectors' findings to the watches, and publishes what those notice.</summary>
internal sealed class ResidentCare : Decider<ResidentState>
{
    private static readonly string[] Requests = ["presence", "rating", "observations", "pause", "resume", "comfort"];

    private readonly Home home;
    private readonly Resident resident;
    private readonly Watches watches;
    private readonly List<Notice> notices = [];

    public ResidentCare(Home home, Resident resident, ResidentState? saved) : base(KeyOf(resident.Id), saved ?? new())
    {
        (this.home, this.resident) = (home, resident);
        watches = new Watches(home, resident, State.Within(resident.NoConsent));
    }

    public override IEnumerable<string> Filters => Requests.Select(what => home.Topics.ResidentRequest(resident.Id, what));

    public override IEnumerable<Interest> Interests =>
        AlertDesk.News.Append(EventTypes.CommandDone).Select(type => new Interest(type, Resident: resident.Id));

    public override DateTimeOffset? Deadline
    {
        get
        {
            var deadline = Earliest(State.Presence.Until, State.Pause?.Until);
            foreach (var watch in watches.All)
                deadline = Earliest(deadline, watch.Deadline);
            return deadline;
        }
    }

    private string Room => home.WhereIs(resident, State.Room);

    private bool IsAway => State.Presence.Presence != Presence.Present;

    public static string KeyOf(string resident) => $"resident:{resident}";

    /// <summary>The home file may have changed: what there is no longer consent for is forgotten.</summary>
    public override void Start(Step step)
    {
        watches.Stress.Start(step.Now);
        watches.Quality.ForgetAllBut(home.SensorsOf(resident).Where(sensor => sensor.Streams), TurnOf(step));
        var before = State;
        State = State.Within(resident.NoConsent);
        foreach (var ending in before.EndedIn(State, step.Now))
            notices.Add(ending);
        if (State.Left)
            Rejoin(step);
        if (State != before || step.Events.Count > 0)
            Conclude(step);
    }

    /// <summary>It will not hear its alerts end, and its retained state must not stand as if it were current.</summary>
    public override void Leave(Step step)
    {
        State = State.AfterLeaving();
        step.Send(new BusMessage(home.Topics.ResidentState(resident.Id), []) { Retained = true });
    }

    public override void Connected(Step step) => Show(step);

    public override void Follow(CloudEvent happened, Step step)
    {
        if (happened.Type == EventTypes.CommandDone)
        {
            watches.Comfort.Follow(happened, TurnOf(step));
            Conclude(step);
            return;
        }

        var alert = happened.DataAs<Alert>();
        var others = State.Alerts.RemoveAll(open => open.Id == alert.Id);
        State = State with { Alerts = alert.Status == AlertStatus.Resolved ? others : others.Add(alert) };
        Show(step);
    }

    public override void Wake(Step step)
    {
        var turn = TurnOf(step);
        foreach (var watch in watches.All)
            watch.Wake(turn);
        if (State.Presence.Until <= step.Now)
            ChangePresence(new PresenceChange(Presence.Present), step);
        if (State.Pause?.Until <= step.Now)
            Resume(by: null, step);
        Conclude(step);
    }

    public override void Receive(BusMessage message, Step step)
    {
        StaffRequest.Answer(message, home, step, request => Answer(message.LevelFromEnd(1), request, step));
        Conclude(step);
    }

    public override void Take(IHandover handover, Step step)
    {
        var turn = TurnOf(step);
        switch (handover)
        {
            case ShowAgain:
                Show(step);
                break;
            // Even during a pause, so that a call says where to go.
            case SensorReading { Reading: TextReading { Signal: Signal.Location } location } tag when !IsAway:
                Move(tag.Sensor.Id, location, step);
                break;
            case not null when IsAway || State.Pause is not null:
                // They may be put to bed before they are watched again.
                if (handover is SensorReading { Reading: FlagReading { Signal: Signal.Bed or Signal.Seat } mat })
                    watches.Mobility.NoteQuietly(mat);
                break;
            case SensorReading single:
                foreach (var watch in watches.All)
                    watch.Observe(single, turn);
                break;
            case Findings findings:
                Consider(findings, turn);
                break;
            case DetectorFailed failed:
                watches.Quality.Take(failed, turn);
                break;
        }

        Conclude(step);
    }

    private Turn TurnOf(Step step) => new(step, State, Room, notices);

    /// <summary>The rules and the dispatcher forgot any absence or pause when they left the home file, so it ends here too.</summary>
    private void Rejoin(Step step)
    {
        State = State with { Left = false };
        ChangePresence(new PresenceChange(Presence.Present), step);
        Resume(by: null, step);
    }

    private void Consider(Findings findings, Turn turn)
    {
        foreach (var finding in findings.Found)
        {
            foreach (var watch in watches.All)
            {
                if (findings.Lane == Lane.Current)
                    watch.Take(finding, turn);
                else
                    watch.TakeOutOfOrder(finding, findings.Lane, turn);
            }
        }
    }

    private void Move(string sensor, TextReading location, Step step)
    {
        if (location.Value == Room || step.IsBacklog(location.Time))
            return;
        State = State with { Room = location.Value };
        notices.Add(new Notice(EventTypes.ResidentMoved, location.Time, new FromSensor(sensor)));
    }

    private void Answer(string what, StaffRequest request, Step step)
    {
        switch (what)
        {
            case "presence":
                ChangePresence(PresenceChange.Read(request, step.Now), step);
                break;
            case "rating":
                notices.Add(new Notice(EventTypes.StressRated, step.Now, watches.Stress.Rate(request, step.Now)));
                break;
            case "resume":
                Resume(request.By, step);
                break;
            case not null when IsAway:
                throw new InvalidDataException($"{resident.Id} is marked as away or in hospital. Mark them as present first.");
            case "observations":
                watches.Condition.Chart(ObservationSet.Read(request, resident, step.Now), TurnOf(step));
                break;
            case "comfort":
                watches.Comfort.Record(ComfortGiven.Read(request, step.Now), TurnOf(step));
                break;
            case "pause":
                var pause = Pause.Read(request, step.Now);
                Interrupt(State with { Pause = pause }, EventTypes.MonitoringPaused, pause, step);
                break;
        }
    }

    private void Resume(string? by, Step step)
    {
        if (State.Pause is null)
            return;
        Interrupt(State with { Pause = null }, EventTypes.MonitoringResumed, new Resumption(by), step);
        watches.Mobility.RetellBed(step.Now, notices);
    }

    private void ChangePresence(PresenceChange change, Step step)
    {
        if (change.Presence == Presence.Present && !IsAway)
            return;
        if (State.Pause is not null)
            Interrupt(State with { Pause = null }, EventTypes.MonitoringResumed, new Resumption(change.By), step);
        watches.Condition.Forget();
        watches.Mobility.ForgetFall();
        var type = change.Presence == Presence.Present ? EventTypes.ResidentBack : EventTypes.ResidentAway;
        Interrupt(State with { Presence = change }, type, change, step);
    }

    private void Interrupt(ResidentState next, string type, object data, Step step)
    {
        foreach (var watch in watches.All)
            watch.Interrupt(TurnOf(step));
        State = next;
        notices.Add(new Notice(type, step.Now, data));
    }

    private void Conclude(Step step)
    {
        var postureChanged = State.Mobility?.Posture != watches.Mobility.State.Posture;
        foreach (var notice in notices)
        {
            step.Emit(notice.Type, new About(resident.Id, resident.Id, Room), notice.Data, notice.Time < step.Now ? notice.Time : null);
            watches.Comfort.Hear(notice, step.IsBacklog(notice.Time));
        }

        notices.Clear();
        foreach (var watch in watches.All)
            State = watch.SaveTo(State);
        if (postureChanged || step.Events.Count > 0)
            Show(step);
    }

    private void Show(Step step)
    {
        var view = Wire.Encode(ResidentView.Of(resident, State, Room, step.Now) with { Helps = watches.Comfort.Helps });
        step.Send(new BusMessage(home.Topics.ResidentState(resident.Id), view) { Retained = true });
    }
}
