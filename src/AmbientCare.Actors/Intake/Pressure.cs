using Akka.Actor;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Intake;

/// <summary>
/// How much is waiting in all this process's homes, which share its threads, in units of about a kilobyte. The gateways bound it by
/// shedding: pulse, ECG and EEG first, and motion, which has the falls in it, last of the streams.
/// </summary>
internal sealed class Pressure(StreamQueue streams) : IExtension
{
    private const int PromptMotion = 1000;

    private readonly Overload ofWaveforms = new();
    private readonly Overload ofBeats = new();
    private long waiting;

    public long Waiting => Volatile.Read(ref waiting);

    /// <summary>So much motion waits that a fall in it would be late.</summary>
    public bool DelaysFalls => streams.Ahead(Urgency.Motion) > PromptMotion;

    public static Pressure Of(ActorSystem system) => system.WithExtension<Pressure, Provider>();

    public void Moved(long before, long after) => Interlocked.Add(ref waiting, Math.Max(after, 0) - Math.Max(before, 0));

    public bool MustShed(Signal? signal, Backlog own, TimeProvider clock)
    {
        var urgency = Urgencies.UrgencyOf(signal);
        var (ofOneSensor, ofAll, overload) = urgency switch
        {
            Urgency.Waveforms => (10_000, 30_000, ofWaveforms),
            Urgency.Beats => (15_000, 45_000, ofBeats),
            // Beats and waveforms may lie unserved up to their limits, and a cold process is slow for some seconds.
            Urgency.Motion => (20_000, 200_000, null),
            // A call is shed only behind many thousands from its own sensor.
            _ => signal == Signal.Call ? (50_000, long.MaxValue, null) : (25_000, 250_000L, (Overload?)null),
        };
        var isOverloaded = overload?.Holds(streams.Ahead(urgency!.Value), clock) == true;
        return own.Waiting > ofOneSensor || Waiting > ofAll || (isOverloaded && !own.TakesSignOfLife(clock.GetUtcNow().UtcTicks));
    }

    private sealed class Provider : ExtensionIdProvider<Pressure>
    {
        public override Pressure CreateExtension(ExtendedActorSystem system) => new(StreamFeeder.Of(system).Queue);
    }
}
