using Akka.Actor;

namespace AmbientCare.Actors.Deciding;

/// <summary>
/// Sends an actor one message by a given time. It may ring early, so the actor checks and sets it again: that way a deadline which
/// keeps moving later costs nothing, and a step of the wall clock is noticed within a minute.
/// </summary>
internal sealed class AlarmClock(TimeProvider clock, IActorRef sleeper, object message) : IDisposable
{
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(1);

    private ITimer? timer;
    private DateTimeOffset? ringsAt;

    public void RingBy(DateTimeOffset time)
    {
        if (ringsAt <= time)
            return;
        var now = clock.GetUtcNow();
        var wait = TimeSpan.FromTicks(Math.Clamp((time - now).Ticks, Shortest.Ticks, Longest.Ticks));
        ringsAt = now + wait;
        timer ??= clock.CreateTimer(
            _ => sleeper.Tell(message, ActorRefs.NoSender), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        timer.Change(wait, Timeout.InfiniteTimeSpan);
    }

    public void Rang() => ringsAt = null;

    public void Dispose() => timer?.Dispose();
}
