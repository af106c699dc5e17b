using Akka.Actor;
using AmbientCare.Actors.Deciding;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Intake;

namespace AmbientCare.Actors.Intake;

/// <summary>Counts what the gateway sheds, and reports it a second later, so that the reporting is not itself a load.</summary>
internal sealed class ShedTally : IDisposable
{
    private readonly ITimer timer;
    private long count;
    private volatile BusMessage? latest;

    public ShedTally(HomeWiring wiring) => timer = wiring.Ports.Clock.CreateTimer(
        _ => wiring[StrayMessages.Name].Tell(
            new Handed(new ReadingsShed(Interlocked.Exchange(ref count, 0), latest!.LevelFromEnd(2), latest.LevelFromEnd(1))),
            ActorRefs.NoSender),
        null,
        Timeout.InfiniteTimeSpan,
        Timeout.InfiniteTimeSpan);

    public void Count(BusMessage shed)
    {
        latest = shed;
        if (Interlocked.Increment(ref count) == 1)
            timer.Change(TimeSpan.FromSeconds(1), Timeout.InfiniteTimeSpan);
    }

    public void Dispose() => timer.Dispose();
}
