using System.Collections.Immutable;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

internal sealed record ConditionState
{
    public ImmutableSortedDictionary<Signal, Observation> Known { get; init; } = ImmutableSortedDictionary<Signal, Observation>.Empty;

    public ImmutableSortedDictionary<Signal, UsualValue> Usual { get; init; } = ImmutableSortedDictionary<Signal, UsualValue>.Empty;

    /// <summary>Observations that are in <see cref="Known"/> but not yet assessed.</summary>
    public Round? Round { get; init; }

    public ConditionAssessment? Latest { get; init; }

    public DateTimeOffset? LatestAt { get; init; }

    public Episode? Episode { get; init; }
}

/// <summary>A set of observations taken together at <paramref name="Measured"/>, which is assessed at <paramref name="Due"/>.</summary>
internal sealed record Round(DateTimeOffset Measured, DateTimeOffset Due);

/// <summary>Keeps one resident's vital signs, scores them, and tells when their condition worsens and recovers.</summary>
internal sealed class ConditionWatch(Resident resident, ConditionState? saved)
{
    // A monitor sends each sign as a message of its own. Judging the first alone could send a tablet to someone who needs a doctor.
    private static readonly TimeSpan RoundLength = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan SpotLifetime = TimeSpan.FromHours(4);
    private static readonly TimeSpan SustainedLifetime = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan SteadyReportInterval = TimeSpan.FromMinutes(5);

    private readonly Dictionary<(string Sensor, Signal Sign), SustainedSign> streams = [];

    public ConditionState State { get; private set; } = saved ?? new();

    public bool Stressed { get; set; }

    public DateTimeOffset? Deadline => State.Round?.Due ?? NextChange();

    public void Observe(string sensor, NumberReading reading, DateTimeOffset now, ICollection<Notice> notices)
    {
        var (sign, time, value) = reading;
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
        var (_, value, time, _) = observation;
        State = State with
        {
            Known = State.Known.SetItem(sign, observation),
            Usual = State.Usual.SetItem(sign, State.Usual.GetValueOrDefault(sign)?.With(sign, value, time) ?? UsualValue.From(value, time)),
            Round = State.Round is { } open
                ? open with { Measured = time > open.Measured ? time : open.Measured }
                : new Round(time, now + RoundLength),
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
