using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>Keeps one resident's vital signs, scores them, and tells when their condition worsens and recovers.</summary>
internal sealed class ConditionWatch(Resident resident, ConditionState? saved) : IWatch
{
    /// <summary>The pulse climbs with the temperature, well before a fever is confirmed.</summary>
    private const double WarmCelsius = 37.5;

    /// <summary>Stands as the sensor of what staff enter. No sensor can have this id.</summary>
    private const string ByHand = "(staff)";

    // A monitor sends each sign as a message of its own. Judging the first alone could send a tablet to someone who needs a doctor.
    private static readonly TimeSpan RoundLength = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan SpotLifetime = TimeSpan.FromHours(4);
    private static readonly TimeSpan SustainedLifetime = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan SteadyReportInterval = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan AfterExertion = TimeSpan.FromMinutes(2);

    private readonly Dictionary<(string Sensor, Signal Sign), SustainedSign> streams = [];
    private DateTimeOffset lastExertion;

    public ConditionState State { get; private set; } = saved ?? new();

    public bool Stressed { get; set; }

    public DateTimeOffset? Deadline => State.Round?.Due ?? NextChange();

    public void Take(Finding finding, Turn turn)
    {
        if (finding is MovementWindow { Rhythmic: true })
            lastExertion = finding.Time;
        if (finding is HeartWindow { HeartRateLast60s: { } pulse })
            ObserveRestingPulse(finding.Sensor, pulse, finding.Time, turn);
        if (finding is PressureWindow { IsVitalSign: true, SystolicMmHg: var mmHg })
            ObserveContinuous(finding.Sensor, new(Signal.Systolic, finding.Time, Math.Round(mmHg)), turn.Now, turn.Notices);
    }

    public void Observe(SensorReading single, Turn turn)
    {
        var (sensor, reading) = (single.Sensor.Id, single.Reading);
        Stressed = turn.State.Stressed;
        if (reading is NumberReading { Signal: Signal.BleHr } pulse)
            ObserveRestingPulse(sensor, pulse.Value, pulse.Time, turn);
        else if (reading.Signal.IsVitalSign())
            Observe(sensor, new NumberReading(reading.Signal, reading.Time, ObservationSet.ValueOf(reading)), turn.Now, turn.Notices);
    }

    public void Wake(Turn turn)
    {
        Stressed = turn.State.Stressed;
        Wake(turn.Now, turn.Notices);
    }

    public ResidentState SaveTo(ResidentState state) => state with { Condition = State };

    /// <summary>
    /// A person's considered measurement is neither smoothed nor waited on. Nor is it a backlog if it is typed in late: each sign counts
    /// unless a newer one is known, and for this a stream must be a quarter of an hour newer.
    /// </summary>
    public void Chart(ObservationSet set, Turn turn)
    {
        Stressed = turn.State.Stressed;
        turn.Notices.Add(new Notice(EventTypes.ConditionObserved, turn.Now, set));
        foreach (var (sign, value) in set.Signs)
        {
            NoteWarmth(sign, value, set.Measured);
            var known = State.Known.GetValueOrDefault(sign);
            var superseded = known?.Time - set.Measured > (known is { Sustained: true } ? SustainedLifetime : TimeSpan.Zero);
            if (!superseded && turn.Now - set.Measured < SpotLifetime)
                Know(sign, new Observation(ByHand, value, set.Measured, Sustained: false));
        }

        Assess(turn.Now, turn.Now, turn.Notices);
    }

    public void Observe(string sensor, NumberReading reading, DateTimeOffset now, ICollection<Notice> notices)
    {
        var (sign, time, value) = reading;
        NoteWarmth(sign, value, time);
        if (sign is not (Signal.Consciousness or Signal.Oxygen) && Stream(sensor, sign).IsStream(time))
            ObserveContinuous(sensor, reading, now, notices);
        else if (State.Known.GetValueOrDefault(sign) is { Sustained: false } newer && newer.Time > time)
            notices.Add(new Notice(EventTypes.ConditionRecorded, time, new LateObservation(sign, value)));
        else
            Record(sign, new Observation(sensor, value, time, Sustained: false), now, notices);
    }

    public void ObserveContinuous(string sensor, NumberReading reading, DateTimeOffset now, ICollection<Notice> notices)
    {
        var (sign, time, value) = reading;
        if (Stream(sensor, sign).Add(time, value) is not { } sustained)
            return;
        var last = State.Known.GetValueOrDefault(sign);
        var unremarkable = last is { Sustained: true } && time - last.Time < SteadyReportInterval
            && Grade(sign, last.Value) == Grade(sign, sustained);
        // What a nurse has just counted, or a better-placed sensor has just seen, is not argued away by a milder figure.
        var outranked = last?.Sensor != sensor && time - last?.Time < SustainedLifetime
            && Grade(sign, last!.Value).CompareTo(Grade(sign, sustained)) > 0;
        if (!unremarkable && !outranked)
            Record(sign, new Observation(sensor, sustained, time, Sustained: true), now, notices);
    }

    public void Wake(DateTimeOffset now, ICollection<Notice> notices)
    {
        while (Deadline is { } due && due <= now)
            Assess(State.Round?.Measured ?? due, now, notices);
    }

    /// <summary>Nothing that was measured before a stay elsewhere says how they are after it.</summary>
    public void Forget() => State = new ConditionState { Usual = State.Usual };

    private static DateTimeOffset Expiry(Observation observation) =>
        observation.Time + (observation.Sustained ? SustainedLifetime : SpotLifetime);

    private void NoteWarmth(Signal sign, double value, DateTimeOffset time)
    {
        // A patch that reports every second must not have the state stored every second.
        if (sign == Signal.Temperature && value >= WarmCelsius && !(time - State.LastWarm < TimeSpan.FromMinutes(1)))
            State = State with { LastWarm = time };
    }

    private void ObserveRestingPulse(string sensor, double perMinute, DateTimeOffset time, Turn turn)
    {
        Stressed = turn.State.Stressed;
        if (time - lastExertion > AfterExertion)
            ObserveContinuous(sensor, new(Signal.HeartRate, time, perMinute), turn.Now, turn.Notices);
    }

    private SustainedSign Stream(string sensor, Signal sign)
    {
        if (streams.TryGetValue((sensor, sign), out var stream))
            return stream;
        var streamed = State.Known.GetValueOrDefault(sign) is { Sustained: true } last && last.Sensor == sensor
            ? last.Time
            : (DateTimeOffset?)null;
        return streams[(sensor, sign)] = new SustainedSign(sign, streamed);
    }

    private (int Points, bool OutsideLimit) Grade(Signal sign, double value) => (
        News2.Points(sign, value, resident.Spo2Scale, State.Known.GetValueOrDefault(Signal.Oxygen)?.Value > 0),
        resident.Limits.Any(limit => limit.Sign == sign && (value < limit.Min || value > limit.Max)));

    private DateTimeOffset? NextChange() =>
        State.Known.Values.Select(observation => (DateTimeOffset?)Expiry(observation)).Append(State.Episode?.Due).Min();

    private void Record(Signal sign, Observation observation, DateTimeOffset now, ICollection<Notice> notices)
    {
        // A backlog brings many rounds at once; each is assessed at its own time.
        if (State.Round is { } earlier && (observation.Time - earlier.Measured).Duration() > TimeSpan.FromMinutes(1))
            Assess(earlier.Measured, now, notices);
        Know(sign, observation);
        var time = observation.Time;
        State = State with
        {
            Round = State.Round is { } open
                ? open with { Measured = time > open.Measured ? time : open.Measured }
                : new Round(time, now + RoundLength),
        };
    }

    private void Know(Signal sign, Observation observation)
    {
        var (_, value, time, _) = observation;
        State = State with
        {
            Known = State.Known.SetItem(sign, observation),
            Usual = State.Usual.SetItem(sign, State.Usual.GetValueOrDefault(sign)?.With(sign, value, time) ?? UsualValue.From(value, time)),
        };
    }

    private void Assess(DateTimeOffset at, DateTimeOffset now, ICollection<Notice> notices)
    {
        var known = State.Known.RemoveRange(State.Known.Where(sign => Expiry(sign.Value) <= at).Select(sign => sign.Key));
        var assessment = ConditionAssessment.Of(resident, known, State.Usual, Stressed);
        notices.Add(new Notice(EventTypes.ConditionAssessed, at, assessment));

        var (episode, news) = Episode.Advance(State.Episode, assessment, at, isBacklog: now - at > Log.Step.BacklogAge);
        if (news is not null)
            notices.Add(new Notice(news, at, assessment));
        State = State with { Known = known, Round = null, Latest = assessment, LatestAt = at, Episode = episode };
    }
}
