namespace AmbientCare.Simulation.Demo;

/// <summary>
/// Stands at <paramref name="start"/> until <see cref="Start"/>, so that start-up takes no time, then runs at a multiple of real time.
/// </summary>
public sealed class FastClock(TimeProvider real, DateTimeOffset start, double speed) : TimeProvider
{
    private const long NotStarted = long.MinValue;
    private long startedAt = NotStarted;

    public void Start() => Volatile.Write(ref startedAt, real.GetTimestamp());

    public override DateTimeOffset GetUtcNow() =>
        Volatile.Read(ref startedAt) is var since and not NotStarted ? start + (real.GetElapsedTime(since) * speed) : start;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        new FastTimer(real.CreateTimer(callback, state, InRealTime(dueTime), InRealTime(period)), this);

    /// <summary>Rounded up, because a real timer drops parts of a millisecond and would fire before its time, again and again.</summary>
    private TimeSpan InRealTime(TimeSpan span) =>
        span == Timeout.InfiniteTimeSpan
            ? span
            : TimeSpan.FromMilliseconds(Math.Min(Math.Ceiling(span.TotalMilliseconds / speed), int.MaxValue));

    private sealed class FastTimer(ITimer timer, FastClock clock) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => timer.Change(clock.InRealTime(dueTime), clock.InRealTime(period));

        public void Dispose() => timer.Dispose();

        public ValueTask DisposeAsync() => timer.DisposeAsync();
    }
}
