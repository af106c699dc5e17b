using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household;

/// <summary>One sensor, whose readings come from a body, from recordings or from steps.</summary>
internal sealed class SimulatedSensor
{
    private const double NoisyMultiple = 10;
    private const double LowBattery = 10;
    private static readonly TimeSpan StreamGivesWay = TimeSpan.FromSeconds(10);

    private readonly Sensor sensor;
    private readonly Agenda agenda;
    private readonly Radio radio;
    private readonly BodySensor? measuring;
    private readonly TimeSpan period;
    private readonly List<Reading> readings = [];

    /// <summary>Signals that steps have sent, and until when the body's own values are held back so as not to contradict them.</summary>
    private readonly Dictionary<Signal, DateTimeOffset> scripted = [];
    private readonly Dictionary<Signal, PlayRecording> playing = [];
    private long samplings;
    private bool hasSampled;

    /// <summary>Without <paramref name="measuring"/> it sends only what steps tell it to.</summary>
    public SimulatedSensor(Sensor sensor, BodySensor? measuring, Premises premises, Link gateway)
    {
        (this.sensor, this.measuring, agenda) = (sensor, measuring, premises.Agenda);
        radio = new Radio(sensor, premises.Home.Topics, gateway, agenda);
        period = TimeSpan.FromSeconds(sensor.Signals.Any(signal => signal.IsWaveform() || signal == Signal.BleHr) ? 1 : 5);

        // Sensors are not switched on in step with each other.
        if (measuring is not null)
            SampleAt(agenda.Now + TimeSpan.FromMilliseconds(500 + (premises.SeedOf(sensor.Id) % 500)));
    }

    public void Apply(SensorStep step)
    {
        switch (step)
        {
            case ChangeSensor change:
                Change(change);
                break;
            case SendReading exact:
                GiveWay(exact.Signal == Signal.BleHr ? Signal.Rr : exact.Signal);
                radio.SendExactly(exact);
                break;
            case PlayRecording play:
                Play(play);
                break;
        }
    }

    /// <summary>The body speaks again for the signals that the change bears on, and what is not a measurement goes out at once.</summary>
    public void BodyChanged(Func<Signal, bool> bearsOn)
    {
        foreach (var signal in sensor.Signals.Where(bearsOn))
        {
            scripted.Remove(signal);
            if (!signal.IsVitalSign())
                Sample();
        }
    }

    private static double? BatteryOf(SensorCondition? condition) =>
        condition switch { SensorCondition.Low => LowBattery, SensorCondition.Flat => 0, SensorCondition.Charged => 100, _ => null };

    /// <summary>One call does not contradict another.</summary>
    private void GiveWay(Signal signal)
    {
        if (signal != Signal.Call)
            scripted[signal] = signal.IsStream() ? agenda.Now + StreamGivesWay : DateTimeOffset.MaxValue;
    }

    private void Change(ChangeSensor change)
    {
        // What it has measured so far goes out as things were.
        if (hasSampled)
            Sample();

        var becomes = change.Becomes;
        radio.SetClock(change.ClockOffset, change.ClockDrift);
        if (becomes is SensorCondition.Offline or SensorCondition.Buffering or SensorCondition.Online)
            radio.Become(becomes.Value);
        if (becomes == SensorCondition.Online)
            scripted.Clear();
        if ((change.Battery ?? BatteryOf(becomes)) is { } percent)
            SetBattery(percent);
        if ((change.Noise ?? becomes switch { SensorCondition.Noisy => NoisyMultiple, SensorCondition.Clean => 1, _ => null }) is { } noise)
            measuring?.Noise = noise;
        if (becomes is SensorCondition.Loose or SensorCondition.Worn)
            measuring?.InContact = becomes == SensorCondition.Worn;
    }

    /// <summary>The platform takes a battery level from any sensor, listed or not.</summary>
    private void SetBattery(double percent)
    {
        measuring?.Battery = percent;
        radio.IsFlat = percent == 0;
        radio.Send(new NumberReading(Signal.Battery, agenda.Now, percent));
    }

    private void SampleAt(DateTimeOffset time)
    {
        var mine = ++samplings;
        agenda.At(time, () =>
        {
            if (samplings == mine)
                Sample();
        });
    }

    private void Sample()
    {
        if (measuring is null)
            return;
        var now = agenda.Now;
        measuring.Sample(now, readings);
        hasSampled = true;
        foreach (var reading in readings)
        {
            if (!IsScripted(reading.Signal, now))
                radio.Send(reading);
        }

        readings.Clear();
        if (!measuring.InContact && !IsScripted(Signal.Rr, now))
            radio.SendLostContact();
        SampleAt(NextMove(now) is { } move && move < now + period ? move : now + period);
    }

    private bool IsScripted(Signal signal, DateTimeOffset now) => scripted.TryGetValue(signal, out var until) && now < until;

    /// <summary>A bed or a seat is loaded or unloaded only as one move gives way to the next.</summary>
    private DateTimeOffset? NextMove(DateTimeOffset now)
    {
        if (!sensor.Signals.Contains(Signal.Bed) && !sensor.Signals.Contains(Signal.Seat))
            return null;
        var (body, seconds) = (measuring!.Body, measuring.Body.SecondsAt(now));
        var move = body.Moves.At(seconds);
        var ends = move.StartSeconds + move.Seconds;
        return ends >= seconds && ends < seconds + period.TotalSeconds ? body.TimeAt(ends).AddMilliseconds(1) : null;
    }

    /// <summary>It takes each of its signals over from any earlier recording.</summary>
    private void Play(PlayRecording step)
    {
        var kinds = PlayRecording.KindsFor(sensor, step.Recording.Kinds);
        foreach (var kind in kinds)
            playing[kind] = step;
        var excerpt = new Excerpt(step.From?.TotalSeconds ?? 0, step.To?.TotalSeconds ?? double.PositiveInfinity) { Kinds = kinds };
        PlayNext(step, step.Recording.Play(agenda.Now, excerpt).GetEnumerator());
    }

    private void PlayNext(PlayRecording step, IEnumerator<Reading> rest)
    {
        if (!playing.ContainsValue(step) || !rest.MoveNext())
        {
            rest.Dispose();
            return;
        }

        agenda.At(rest.Current.End, () =>
        {
            if (playing.GetValueOrDefault(rest.Current.Signal) == step)
                radio.Send(rest.Current);
            PlayNext(step, rest);
        });
    }
}
