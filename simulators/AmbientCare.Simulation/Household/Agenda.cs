namespace AmbientCare.Simulation.Household;

/// <summary>
/// Does things at their times, one at a time, on any clock. Whatever another thread has to say is put on the agenda too, so that
/// nothing else in a simulated home needs a lock.
/// </summary>
internal sealed class Agenda : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromHours(1);

    private readonly PriorityQueue<Action, (DateTimeOffset Due, long Sequence)> planned = new();
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock gate = new();
    private readonly TimeProvider clock;
    private readonly ITimer timer;
    private long sequence;
    private bool isBusy = true;

    /// <summary>Nothing is done until <see cref="Begin"/>.</summary>
    public Agenda(TimeProvider clock)
    {
        this.clock = clock;
        timer = clock.CreateTimer(_ => DoWhatIsDue(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public DateTimeOffset Now => clock.GetUtcNow();

    /// <summary>Ends when it is disposed, or faults if something on it throws.</summary>
    public Task Stopped => stopped.Task;

    public void Begin()
    {
        lock (gate)
            Rest();
    }

    public void Soon(Action act) => At(Now, act);

    public void After(TimeSpan wait, Action act) => At(Now + wait, act);

    public void At(DateTimeOffset time, Action act)
    {
        lock (gate)
        {
            planned.Enqueue(act, (time, ++sequence));
            if (!isBusy && planned.TryPeek(out _, out var first) && first.Sequence == sequence)
                Rest();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            stopped.TrySetResult();
            timer.Dispose();
        }
    }

    private void DoWhatIsDue()
    {
        lock (gate)
        {
            if (isBusy)
                return;
            isBusy = true;
        }

        try
        {
            while (TakeDue() is { } act)
                act();
        }
        catch (Exception error)
        {
            stopped.TrySetException(error);
        }
    }

    private Action? TakeDue()
    {
        lock (gate)
        {
            if (!Stopped.IsCompleted && planned.TryPeek(out _, out var first) && first.Due <= Now)
                return planned.Dequeue();
            Rest();
            return null;
        }
    }

    private void Rest()
    {
        isBusy = false;
        if (!Stopped.IsCompleted && planned.TryPeek(out _, out var first))
            timer.Change(TimeSpan.FromTicks(Math.Clamp((first.Due - Now).Ticks, 0, LongestWait.Ticks)), Timeout.InfiniteTimeSpan);
    }
}
