using System.Collections.Immutable;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Mobility;

internal sealed record MobilityState
{
    public Posture? Posture { get; init; }

    /// <summary>They have fallen and have not been seen upright since.</summary>
    public bool Down { get; init; }

    public bool? InBed { get; init; }

    public bool? Seated { get; init; }

    /// <summary>When having lain down will count as being in bed.</summary>
    public DateTimeOffset? SettlesAt { get; init; }

    /// <summary>The bed has just emptied, and it is not yet certain that they have not merely turned over.</summary>
    public Unloading? Unloading { get; init; }

    public DateTimeOffset? RoseAt { get; init; }

    public string? RoseBy { get; init; }

    public ImmutableList<DateTimeOffset> Falls { get; init; } = [];

    public MobilityState Without(IReadOnlyList<Signal> signals) => this with
    {
        Posture = signals.Contains(Signal.Acc) ? null : Posture,
        Down = Down && !signals.Contains(Signal.Acc),
        InBed = signals.Contains(Signal.Bed) ? null : InBed,
        Seated = signals.Contains(Signal.Seat) ? null : Seated,
    };
}

internal sealed record Unloading(string Sensor, DateTimeOffset Time);

/// <summary>The data of <c>resident.rising</c>. <paramref name="Cue"/> is sat-up, leaned-forward, bed-unloaded or seat-unloaded.</summary>
internal sealed record Rising(string Cue, string Sensor);

/// <summary>The data of <c>resident.fell</c>.</summary>
internal sealed record Fall(double ImpactG, double TiltDegrees, string Sensor);

/// <summary>Joins what worn sensors, the bed and the seat say into rising, falls, and leaving and returning to bed.</summary>
internal sealed class MobilityWatch(Resident resident, bool hasBedSensor, MobilityState? saved) : IWatch
{
    private const int FallsRemembered = 8;
    private static readonly TimeSpan OneFall = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan OneAttempt = TimeSpan.FromSeconds(45);

    private static readonly TimeSpan TurningOver = TimeSpan.FromSeconds(1.5);

    // Long enough for a fall to be recognised first: lying on the floor is not being in bed.
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(30);

    public MobilityState State { get; private set; } = saved ?? new();

    public DateTimeOffset? Deadline => State.Unloading?.Time + TurningOver ?? State.SettlesAt;

    public void Take(Finding finding, Turn turn)
    {
        var (inOwnRoom, notices) = (turn.Room == resident.Room, turn.Notices);
        switch (finding)
        {
            case FallFound fall when !State.Falls.Exists(known => (known - fall.Time).Duration() < OneFall):
                State = State with { Down = true, SettlesAt = null, Falls = [.. State.Falls.TakeLast(FallsRemembered - 1), fall.Time] };
                notices.Add(new Notice(EventTypes.ResidentFell, fall.Time,
                    new Fall(Math.Round(fall.ImpactG, 1), Math.Round(fall.TiltDegrees), fall.Sensor)));
                break;
            case RisingFound rising:
                Rise(Wire.NameOf(rising.Cue), rising.Sensor, rising.Time, notices);
                break;
            case PostureFound found:
                var down = State.Down && found.Posture == Posture.Lying;
                var settling = found.Posture == Posture.Lying && !down && !hasBedSensor && inOwnRoom && State.InBed != true;
                State = State with { Posture = found.Posture, Down = down, SettlesAt = settling ? found.Time + Settling : null };
                // Sitting up to read is not leaving the bed.
                if (found.Posture == Posture.Walking && !hasBedSensor)
                    Occupy(false, found.Sensor, found.Time, notices);
                break;
        }
    }

    /// <summary>A fall alerts whatever its time.</summary>
    public void TakeOutOfOrder(Finding finding, Lane lane, Turn turn)
    {
        if (finding is FallFound)
            Take(finding, turn);
    }

    public void Observe(SensorReading single, Turn turn)
    {
        if (single.Reading is FlagReading { Signal: Signal.Bed } bed)
            Bed(bed.Value, single.Sensor.Id, bed.Time, turn.Notices);
        else if (single.Reading is FlagReading { Signal: Signal.Seat } seat)
            Seat(seat.Value, single.Sensor.Id, seat.Time, turn.Notices);
    }

    public void Wake(Turn turn)
    {
        ConfirmUnloading(turn.Now, turn.Notices);
        if (State.SettlesAt is not { } settled || settled > turn.Now)
            return;
        State = State with { SettlesAt = null };
        Occupy(true, sensor: null, settled, turn.Notices);
    }

    /// <summary>They may be helped up unseen, so a fall is remembered only if its alert is still open.</summary>
    public void Interrupt(Turn turn) => State = new MobilityState
    {
        Down = State.Down && turn.State.Alerts.Exists(alert => alert.Cause == EventTypes.ResidentFell),
        InBed = hasBedSensor ? State.InBed & State.Unloading is null : null,
        Seated = State.Seated,
    };

    public ResidentState SaveTo(ResidentState state) => state with { Mobility = State };

    public void ForgetFall() => State = State with { Down = false };

    public void NoteQuietly(FlagReading mat) =>
        State = mat.Signal == Signal.Bed ? State with { InBed = mat.Value } : State with { Seated = mat.Value };

    /// <summary>After a pause, rules must hear whether they are in bed now.</summary>
    public void RetellBed(DateTimeOffset now, ICollection<Notice> notices)
    {
        if (State.InBed is { } inBed)
            notices.Add(new Notice(inBed ? EventTypes.ResidentInBed : EventTypes.ResidentLeftBed, now, new FromSensor(null)));
    }

    private void Bed(bool occupied, string sensor, DateTimeOffset time, ICollection<Notice> notices)
    {
        ConfirmUnloading(time, notices);
        if (State.InBed == true)
            State = State with { Unloading = occupied ? null : State.Unloading ?? new Unloading(sensor, time) };
        else
            Occupy(occupied, sensor, time, notices);
    }

    private void Seat(bool occupied, string sensor, DateTimeOffset time, ICollection<Notice> notices)
    {
        if (State.Seated == true && !occupied)
            Rise("seat-unloaded", sensor, time, notices);
        State = State with { Seated = occupied };
    }

    private void ConfirmUnloading(DateTimeOffset now, ICollection<Notice> notices)
    {
        if (State.Unloading is not var (sensor, time) || now - time < TurningOver)
            return;
        State = State with { Unloading = null };
        Rise("bed-unloaded", sensor, time, notices);
        Occupy(false, sensor, time, notices);
    }

    private void Occupy(bool inBed, string? sensor, DateTimeOffset time, ICollection<Notice> notices)
    {
        if (State.InBed == inBed)
            return;
        State = State with { InBed = inBed, Down = State.Down && !inBed };
        notices.Add(new Notice(inBed ? EventTypes.ResidentInBed : EventTypes.ResidentLeftBed, time, new FromSensor(sensor)));
    }

    /// <summary>The bed unloads some seconds after the chest sensor saw them sit up. That is one attempt, not two.</summary>
    private void Rise(string cue, string sensor, DateTimeOffset time, ICollection<Notice> notices)
    {
        if (State.RoseBy != sensor && (time - State.RoseAt)?.Duration() < OneAttempt)
            return;
        State = State with { RoseAt = time, RoseBy = sensor };
        notices.Add(new Notice(EventTypes.ResidentRising, time, new Rising(cue, sensor)));
    }
}
