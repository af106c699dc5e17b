using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Rhythm;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

/// <summary>One resident: gives their readings and their detectors' findings to the watches, and publishes what those notice.</summary>
internal sealed class ResidentCare : Decider<ResidentState>
{
    /// <summary>The pulse climbs with the temperature, well before a fever is confirmed.</summary>
    private const double WarmCelsius = 37.5;

    private static readonly TimeSpan WarmLasts = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan AfterExertion = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan SilenceCheck = TimeSpan.FromMinutes(1);

    private readonly Home home;
    private readonly Resident resident;
    private readonly StressWatch stress;
    private readonly StressHistory history;
    private readonly RhythmWatch rhythm;
    private readonly ConditionWatch condition;
    private readonly MobilityWatch mobility;
    private readonly SignalQualityWatch quality;
    private readonly List<Notice> notices = [];
    private DateTimeOffset lastExertion;
    private DateTimeOffset lastWarm;
    private DateTimeOffset lastFindingOrCheck;

    public ResidentCare(Home home, Resident resident, ResidentState? saved) : base(KeyOf(resident.Id), saved ?? new())
    {
        (this.home, this.resident) = (home, resident);
        var settings = home.Stress with { Pacemaker = resident.Pacemaker };
        (stress, history) = (new StressWatch(settings, State.Stress), new StressHistory(settings));
        rhythm = new RhythmWatch(State.Rhythm);
        condition = new ConditionWatch(resident, State.Condition) { Stressed = State.Stressed };
        mobility = new MobilityWatch(home.SensorsOf(resident).Any(sensor => sensor.Signals.Contains(Signal.Bed)), State.Mobility);
        quality = new SignalQualityWatch(resident.Id, State.UnusableSensors);
    }

    public override IEnumerable<string> Filters =>
        [home.Topics.ResidentRequest(resident.Id, "presence"), home.Topics.ResidentRequest(resident.Id, "rating")];

    public override IEnumerable<Interest> Interests => AlertDesk.News.Select(type => new Interest(type, Resident: resident.Id));

    public override DateTimeOffset? Deadline =>
        Earliest(condition.Deadline, mobility.Deadline, State.Presence.Until, State.Stressed ? lastFindingOrCheck + SilenceCheck : null);

    private string Room => home.WhereIs(resident, State.Room);

    private bool IsAway => State.Presence.Presence != Presence.Present;

    private About Themselves => new(resident.Id, resident.Id, Room);

    public static string KeyOf(string resident) => $"resident:{resident}";

    public override void Start(Step step) => lastFindingOrCheck = step.Now;

    public override void Connected(Step step) => Show(step);

    public override void Follow(CloudEvent happened, Step step)
    {
        var alert = happened.DataAs<Alert>();
        var others = State.Alerts.RemoveAll(open => open.Id == alert.Id);
        State = State with { Alerts = alert.Status == AlertStatus.Resolved ? others : others.Add(alert) };
        Show(step);
    }

    public override void Wake(Step step)
    {
        condition.Wake(step.Now, notices);
        mobility.Wake(step.Now, notices);
        if (State.Stressed && step.Now >= lastFindingOrCheck + SilenceCheck)
        {
            lastFindingOrCheck = step.Now;
            stress.Silence(step.Now, notices);
        }

        if (State.Presence.Until <= step.Now)
            ChangePresence(new PresenceChange(Presence.Present), step);
        Conclude(step);
    }

    public override void Receive(BusMessage message, Step step)
    {
        StaffRequest.Answer(message, home, step, request =>
        {
            if (message.LevelFromEnd(1) == "rating")
                Rate(request, step);
            else
                ChangePresence(ReadPresence(request, step.Now), step);
        });
        Conclude(step);
    }

    public override void Take(IHandover handover, Step step)
    {
        if (handover is ShowAgain)
            Show(step);
        switch (handover)
        {
            // They may be put to bed before anyone marks them back.
            case SensorReading { Reading: FlagReading { Signal: Signal.Bed or Signal.Seat } mat } when IsAway:
                mobility.NoteQuietly(mat);
                break;
            case not null when IsAway:
                break;
            case SensorReading single:
                Observe(single.Sensor.Id, single.Reading, step);
                break;
            case Findings findings:
                foreach (var finding in findings.Found)
                    Consider(finding, findings.Lane, step);
                break;
            case DetectorFailed failed:
                quality.Take(failed, Room, step);
                break;
        }

        Conclude(step);
    }

    private static PresenceChange ReadPresence(StaffRequest request, DateTimeOffset now)
    {
        var (word, known) = (request.Text("value") ?? "", Enum.GetValues<Presence>().ToDictionary(Wire.NameOf));
        return known.TryGetValue(word, out var presence)
            ? new PresenceChange(presence, presence == Presence.Present ? null : now + request.Duration("for"), request.By)
            : throw new InvalidDataException($"{Spelling.Quote(word)} is not a presence. {Spelling.Suggest(word, known.Keys)}");
    }

    private void Observe(string sensor, Reading reading, Step step)
    {
        switch (reading)
        {
            case FlagReading { Signal: Signal.Bed } bed:
                mobility.Bed(bed.Value, sensor, bed.Time, notices);
                break;
            case FlagReading { Signal: Signal.Seat } seat:
                mobility.Seat(seat.Value, sensor, seat.Time, notices);
                break;
            case TextReading { Signal: Signal.Location } location when location.Value != Room && !step.IsBacklog(location.Time):
                State = State with { Room = location.Value };
                notices.Add(new Notice(EventTypes.ResidentMoved, location.Time, new FromSensor(sensor)));
                break;
            case TextReading { Signal: Signal.Consciousness } level:
                condition.Observe(
                    sensor, new(level.Signal, level.Time, News2.ConsciousnessScale.IndexOf(level.Value[0])), step.Now, notices);
                break;
            case FlagReading { Signal: Signal.Oxygen } oxygen:
                condition.Observe(sensor, new(oxygen.Signal, oxygen.Time, oxygen.Value ? 1 : 0), step.Now, notices);
                break;
            case NumberReading { Signal: Signal.BleHr } pulse:
                ObserveRestingPulse(sensor, pulse.Value, pulse.Time, step);
                break;
            case NumberReading sign:
                lastWarm = sign is { Signal: Signal.Temperature, Value: >= WarmCelsius } && sign.Time > lastWarm ? sign.Time : lastWarm;
                condition.Observe(sensor, sign, step.Now, notices);
                break;
        }
    }

    private void Consider(Finding finding, Lane lane, Step step)
    {
        if (lane == Lane.Current || finding is FallFound)
            mobility.Take(finding, inOwnRoom: Room == resident.Room, notices);
        if (lane == Lane.Overtaken)
            FillHistory(finding, step);
        if (lane != Lane.Current)
            return;

        lastFindingOrCheck = step.Now;
        stress.Feverish = finding.Time - lastWarm < WarmLasts || condition.State.Latest?.Indications.Contains(Indications.Fever) == true;
        stress.Take(finding, notices);
        rhythm.Take(finding, notices);
        quality.Take(finding, Room, step);
        if (finding is MovementWindow { Rhythmic: true })
            lastExertion = finding.Time;
        if (finding is HeartWindow { HeartRateLast60s: { } pulse })
            ObserveRestingPulse(finding.Sensor, pulse, finding.Time, step);
    }

    private void ObserveRestingPulse(string sensor, double perMinute, DateTimeOffset time, Step step)
    {
        if (time - lastExertion > AfterExertion)
            condition.ObserveContinuous(sensor, new(Signal.HeartRate, time, perMinute), step.Now, notices);
    }

    private void FillHistory(Finding finding, Step step)
    {
        foreach (var notice in history.Score(finding, stress.State).Where(notice => notice.Time < step.Now))
            step.Emit(notice.Type, Themselves, notice.Data, notice.Time);
    }

    private void Rate(StaffRequest request, Step step)
    {
        if (request.Text("reset")?.ToLowerInvariant() == "true")
        {
            stress.ResetModel();
            step.Emit(EventTypes.StressRated, Themselves, new RatingTaken(null, false, "Every rating is forgotten.", request.By));
            return;
        }

        var (rating, moment, by) = (StressRating.Parse(request.Json), request.PastTime(step.Now), request.By);
        var outcome = stress.Rate(rating, moment);
        step.Emit(EventTypes.StressRated, Themselves, new RatingTaken(rating.Value, outcome.Learnt, outcome.Reason, by));
    }

    private void ChangePresence(PresenceChange change, Step step)
    {
        if (change.Presence == Presence.Present && !IsAway)
            return;
        condition.Forget();
        mobility.ForgetMovement();
        State = State with { Presence = change };
        step.Emit(change.Presence == Presence.Present ? EventTypes.ResidentBack : EventTypes.ResidentAway, Themselves, change);
    }

    private void Conclude(Step step)
    {
        var postureChanged = State.Mobility?.Posture != mobility.State.Posture;
        foreach (var notice in notices)
            Announce(notice, step);
        notices.Clear();
        State = State with
        {
            Stress = stress.State,
            Rhythm = rhythm.State,
            Condition = condition.State,
            Mobility = mobility.State,
            UnusableSensors = quality.Unusable,
        };
        if (postureChanged || step.Events.Count > 0)
            Show(step);
    }

    private void Announce(Notice notice, Step step)
    {
        var happened = step.Emit(notice.Type, Themselves, notice.Data, notice.Time < step.Now ? notice.Time : null);
        if (notice.Type is EventTypes.StressHigh or EventTypes.StressEased)
        {
            condition.Stressed = notice.Type == EventTypes.StressHigh;
            State = State with { Stressed = condition.Stressed, StressedOnlyInHistory = condition.Stressed && happened.Backlog };
        }
        else if (notice.Data is StressAssessment assessment)
        {
            State = State with { LatestStress = assessment, LatestStressAt = happened.Time };
            if (State.StressedOnlyInHistory && !happened.Backlog && assessment.Level == StressLevel.High)
                Announce(notice with { Type = EventTypes.StressHigh }, step);
        }
    }

    private void Show(Step step)
    {
        var view = Wire.Encode(ResidentView.Of(State, Room, step.Now));
        step.Send(new BusMessage(home.Topics.ResidentState(resident.Id), view) { Retained = true });
    }
}
