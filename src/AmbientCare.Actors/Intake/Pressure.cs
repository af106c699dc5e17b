using Akka.Actor;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Intake;

/// <summary>
/// How much is waiting in the mailboxes of all this process's homes, which share its threads, in units of about a kilobyte. The
/// gateways bound it by shedding: pulse, ECG and EEG first, and motion, which has the falls in it, last of the streams.
/// </summary>
internal sealed class Pressure : IExtension
{
    /// <summary>No one sensor counts for more than this in the crowd, so that one which floods makes no other shed.</summary>
    private const long MostInCrowd = 100;

    private readonly Overload ofWaveforms = new(limit: 500);
    private readonly Overload ofBeats = new(limit: 1000);
    private long waiting;
    private long crowd;

    public long Waiting => Volatile.Read(ref waiting);

    public static Pressure Of(ActorSystem system) => system.WithExtension<Pressure, Provider>();

    public void Moved(long before, long after)
    {
        Interlocked.Add(ref waiting, Math.Max(after, 0) - Math.Max(before, 0));
        Interlocked.Add(ref crowd, Math.Clamp(after, 0, MostInCrowd) - Math.Clamp(before, 0, MostInCrowd));
    }

    public bool MustShed(Signal? signal, Backlog own, TimeProvider clock)
    {
        var (ofOneSensor, ofAll, overload) = LimitsOf(signal);
        var now = overload is null ? 0 : clock.GetUtcNow().UtcTicks;
        var isOverloaded = overload?.Holds(Volatile.Read(ref crowd), now) == true;
        return own.Waiting > ofOneSensor || Waiting > ofAll || (isOverloaded && !own.TakesSignOfLife(now));
    }

    /// <summary>A call is shed only behind many thousands from its own sensor.</summary>
    private (long OfOneSensor, long OfAll, Overload? Overload) LimitsOf(Signal? signal) => signal switch
    {
        null or Signal.Ppg or Signal.Ecg or Signal.Eeg => (10_000, 30_000, ofWaveforms),
        Signal.Eda or Signal.Rr or Signal.BleHr => (15_000, 45_000, ofBeats),
        Signal.Acc => (20_000, 60_000, null),
        Signal.Call => (50_000, long.MaxValue, null),
        _ => (25_000, 100_000, null),
    };

    private sealed class Provider : ExtensionIdProvider<Pressure>
    {
        public override Pressure CreateExtension(ExtendedActorSystem system) => new();
    }
}
