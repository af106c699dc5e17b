using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Intake;

internal sealed record SensorTroubles(bool Silent = false, bool ContactLost = false, bool BatteryLow = false);

/// <summary>The data of <c>sensor.silent</c>: what has stopped, and when it was last heard.</summary>
internal sealed record Silence(IReadOnlyList<Signal> Signals, DateTimeOffset Since, string Reason);

/// <summary>The data of the battery events of sensors and devices.</summary>
internal sealed record BatteryLevel(double Battery)
{
    /// <summary>Two thresholds, so that a cell that sags and recovers does not chatter.</summary>
    public bool IsLow(bool wasLow) => Battery <= 15 || (wasLow && Battery < 25);
}

/// <summary>Notices that a sensor has gone silent, lost contact or run low.</summary>
internal sealed class SensorHealth(Sensor sensor, SensorTroubles troubles)
{
    // A strap that says it is loose has its alert already. It gets another only if it then stays quiet.
    private static readonly TimeSpan OffTheSkin = TimeSpan.FromMinutes(15);

    // Beats and motion are minded apart: a strap whose accelerometer has stopped no longer finds falls.
    private readonly Signal[][] duties = DutiesOf(sensor);
    private DateTimeOffset?[] heard = [];
    private DateTimeOffset started;
    private DateTimeOffset? heardOnlyHistory;

    public SensorTroubles Troubles { get; private set; } = troubles;

    public DateTimeOffset? LastHeard { get; private set; }

    public DateTimeOffset? Deadline =>
        Troubles.Silent ? null : LongestUnheard() + sensor.SilentAfter + (Troubles.ContactLost ? OffTheSkin : default);

    /// <summary>Silence counts from here: the platform could not hear anything while it was down.</summary>
    public void Start(DateTimeOffset now) => (started, heard) = (now, new DateTimeOffset?[duties.Length]);

    /// <summary>A reload of the home file must not put off the notice of a silence that has begun.</summary>
    public void Succeed(SensorHealth earlier, DateTimeOffset now)
    {
        Start(now);
        LastHeard = earlier.LastHeard;
        if (earlier.duties.SelectMany(duty => duty).SequenceEqual(duties.SelectMany(duty => duty)))
            (started, heard, heardOnlyHistory) = (earlier.started, earlier.heard, earlier.heardOnlyHistory);
    }

    /// <summary>The home file may have changed, so that nothing would ever be heard to end a trouble.</summary>
    public void EndWhatIsNoLongerMinded(About about, Step step)
    {
        if (Troubles.Silent && sensor.SilentAfter is null)
        {
            Troubles = Troubles with { Silent = false };
            step.Emit(EventTypes.SensorBack, about, NoData.Value);
        }

        if (sensor.Signals.Count > 0)
            return;
        Contact(touching: true, about, step);
        Battery(new BatteryLevel(100), about, step);
    }

    public void Hear(Reading reading, About about, Step step)
    {
        if (step.IsBacklog(reading.End))
        {
            heardOnlyHistory = step.Now;
            return;
        }

        LastHeard = step.Now;
        for (var i = 0; i < duties.Length; i++)
        {
            if (duties[i].Contains(reading.Signal) || reading is FlagReading { Signal: Signal.Contact, Value: false })
                heard[i] = step.Now;
        }

        if (!Troubles.Silent || heard.Any(last => last is null || step.Now - last >= sensor.SilentAfter))
            return;
        Troubles = Troubles with { Silent = false };
        step.Emit(EventTypes.SensorBack, about, NoData.Value);
    }

    public void Wake(About about, Step step)
    {
        if (!(Deadline <= step.Now))
            return;
        var since = LongestUnheard();
        var stopped = duties.Where((_, i) => step.Now - (heard[i] ?? started) >= sensor.SilentAfter).SelectMany(duty => duty);
        var reason = heardOnlyHistory > since ? "it sends only old readings; check its clock" : "nothing has come from it";
        Troubles = Troubles with { Silent = true };
        step.Emit(EventTypes.SensorSilent, about, new Silence([.. stopped.Intersect(sensor.Signals)], since, reason));
    }

    /// <summary>Its gateway says that it cannot be heard, so there is no need to wait.</summary>
    public void CutOff(string reason, About about, Step step)
    {
        if (Troubles.Silent)
            return;
        Troubles = Troubles with { Silent = true };
        step.Emit(EventTypes.SensorSilent, about, new Silence(sensor.Signals, step.Now, reason));
    }

    public void Contact(bool touching, About about, Step step)
    {
        if (Troubles.ContactLost != touching)
            return;
        Troubles = Troubles with { ContactLost = !touching };
        if (touching && !Troubles.Silent)
            Start(step.Now);
        step.Emit(touching ? EventTypes.SensorContactBack : EventTypes.SensorContactLost, about, NoData.Value);
    }

    public void Battery(BatteryLevel level, About about, Step step)
    {
        var low = level.IsLow(Troubles.BatteryLow);
        if (low == Troubles.BatteryLow)
            return;
        Troubles = Troubles with { BatteryLow = low };
        step.Emit(low ? EventTypes.SensorBatteryLow : EventTypes.SensorBatteryOk, about, level);
    }

    private static Signal[][] DutiesOf(Sensor sensor)
    {
        Signal[][] streams = [[Signal.Rr, Signal.BleHr, Signal.Ecg, Signal.Ppg], [Signal.Acc]];
        var duties = streams.Where(duty => duty.Intersect(sensor.Signals).Any()).ToArray();
        return duties.Length > 0 ? duties : [Enum.GetValues<Signal>()];
    }

    private DateTimeOffset LongestUnheard()
    {
        var earliest = DateTimeOffset.MaxValue;
        foreach (var last in heard)
            earliest = (last ?? started) < earliest ? last ?? started : earliest;
        return earliest;
    }
}
