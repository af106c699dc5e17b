namespace AmbientCare.Simulation.Virtual;

/// <summary>
/// Virtual time on one thread. Work that is ready runs in the order it was posted, and takes no time. Only when there is none
/// does the clock jump to the next timer, in order of time and then of setting.
/// </summary>
internal sealed class VirtualClock(DateTimeOffset start) : TimeProvider
{
    private const int MostTurnsInAnInstant = 20_000_000;

    private readonly int thread = Environment.CurrentManagedThreadId;
    private readonly Queue<(Action<object> Run, object State)> ready = [];
    private readonly PriorityQueue<VirtualTimer, (TimeSpan Due, long Sequence)> timers = new();
    private long timersSet;
    private int turnsThisInstant;
    private volatile string? trespass;

    public TimeSpan Elapsed { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override DateTimeOffset GetUtcNow() => start + Elapsed;

    public override long GetTimestamp() => Elapsed.Ticks;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new VirtualTimer(this, callback, state);
        timer.Change(dueTime, period);
        return timer;
    }

    public void After(TimeSpan wait, Action act) => CreateTimer(_ => act(), null, wait, Timeout.InfiniteTimeSpan);

    public void Post(Action act) => Post(static state => ((Action)state)(), act);

    public void Post(Action<object> run, object state)
    {
        if (IsOnItsThread())
            ready.Enqueue((run, state));
    }

    /// <summary>Runs everything that is due up to and at <paramref name="elapsed"/>.</summary>
    /// <exception cref="InvalidOperationException">Work came from another thread, or never ends.</exception>
    public void RunUntil(TimeSpan elapsed)
    {
        Settle();
        while (timers.TryPeek(out var timer, out var next) && next.Due <= elapsed)
        {
            timers.Dequeue();
            if (timer.Sequence != next.Sequence)
                continue;
            MoveTo(next.Due);
            CountTurn();
            timer.Ring();
            Settle();
        }

        MoveTo(elapsed);
        if (trespass is not null)
            throw new InvalidOperationException($"Work came from another thread, so this run could not be repeated:\n{trespass}");
    }

    /// <summary>Runs the work that is ready, and all that comes of it.</summary>
    public void Settle()
    {
        while (ready.TryDequeue(out var work))
        {
            CountTurn();
            work.Run(work.State);
        }
    }

    private void MoveTo(TimeSpan elapsed)
    {
        if (elapsed > Elapsed)
            (Elapsed, turnsThisInstant) = (elapsed, 0);
    }

    private void CountTurn()
    {
        if (++turnsThisInstant > MostTurnsInAnInstant)
            throw new InvalidOperationException($"Time stands still at {Elapsed}: something keeps setting itself off.");
    }

    /// <summary>A throw on the other thread could be swallowed there, so it is noted for this one.</summary>
    private bool IsOnItsThread()
    {
        if (Environment.CurrentManagedThreadId == thread)
            return true;
        trespass ??= Environment.StackTrace;
        return false;
    }

    private sealed class VirtualTimer(VirtualClock clock, TimerCallback callback, object? state) : ITimer
    {
        private TimeSpan every;
        private bool disposed;

        /// <summary>Which of its places in the queue counts. The others are left there and skipped.</summary>
        public long Sequence { get; private set; }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            if (disposed || !clock.IsOnItsThread())
                return false;
            (Sequence, every) = (++clock.timersSet, period);
            if (dueTime != Timeout.InfiniteTimeSpan)
                clock.timers.Enqueue(this, (clock.Elapsed + dueTime, Sequence));
            return true;
        }

        public void Ring()
        {
            if (every > TimeSpan.Zero)
                Change(every, every);
            callback(state);
        }

        public void Dispose() => (disposed, Sequence) = (true, 0);

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
