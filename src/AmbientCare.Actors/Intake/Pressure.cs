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
    private const long Calm = 200;

    private static readonly TimeSpan LongestBurst = TimeSpan.FromSeconds(5);

    private long waiting;
    private long crowd;
    private long crowdedSinceTicks;
    private long overloadedUntilTicks;

    public long Waiting => Volatile.Read(ref waiting);

    public static Pressure Of(ActorSystem system) => system.WithExtension<Pressure, Provider>();

    public void Moved(long before, long after)
    {
        Interlocked.Add(ref waiting, Math.Max(after, 0) - Math.Max(before, 0));
        Interlocked.Add(ref crowd, Math.Clamp(after, 0, MostInCrowd) - Math.Clamp(before, 0, MostInCrowd));
    }

    public bool MustShed(Signal? signal, Backlog own, TimeProvider clock)
    {
        var limit = LimitOf(signal);
        return own.Waiting > limit.OfOneSensor || Waiting > limit.OfAll || IsOverloaded(limit.InOverload, clock);
    }

    /// <summary>A call is shed only behind many thousands from its own sensor.</summary>
    private static (long OfOneSensor, long OfAll, long InOverload) LimitOf(Signal? signal) => signal switch
    {
        null or Signal.Ppg or Signal.Ecg or Signal.Eeg => (10_000, 30_000, 500),
        Signal.Eda or Signal.Rr or Signal.BleHr => (15_000, 45_000, 1_500),
        Signal.Acc => (20_000, 60_000, long.MaxValue),
        Signal.Call => (50_000, long.MaxValue, long.MaxValue),
        _ => (25_000, 100_000, long.MaxValue),
    };

    /// <summary>
    /// A burst is waited out. A crowd that never clears is overload, and then the queues are kept short, so that a fall is not kept
    /// waiting behind what is going to be shed anyway. Gateways may race here, which at worst moves the verdict by a reading.
    /// </summary>
    private bool IsOverloaded(long limit, TimeProvider clock)
    {
        var crowded = Volatile.Read(ref crowd);
        if (crowded < Calm)
        {
            crowdedSinceTicks = 0;
            return false;
        }

        var now = clock.GetUtcNow().UtcTicks;
        crowdedSinceTicks = crowdedSinceTicks == 0 ? now : crowdedSinceTicks;
        if (crowded <= limit || (now - crowdedSinceTicks < LongestBurst.Ticks && now > overloadedUntilTicks))
            return false;
        overloadedUntilTicks = now + LongestBurst.Ticks;
        return true;
    }

    private sealed class Provider : ExtensionIdProvider<Pressure>
    {
        public override Pressure CreateExtension(ExtendedActorSystem system) => new();
    }
}
