using AmbientCare.Actors.Asking;

namespace AmbientCare.Actors.Homes;

/// <summary>How one run of a home is doing, for its host to read from any thread.</summary>
public sealed class HomeStatus
{
    private readonly TaskCompletionSource firstReady = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool ready;
    private volatile RunningHome? running;

    /// <summary>Readings are being taken.</summary>
    public bool IsReady => ready;

    public Task FirstReady => firstReady.Task;

    /// <summary>Ends when the home has stopped, and faults if that was not asked for.</summary>
    public Task Stopped => stopped.Task;

    /// <summary>There from when its deciders have started, with or without a broker, until it stops.</summary>
    internal RunningHome? Running
    {
        get => running;
        set => running = value;
    }

    internal void SetReady(bool isReady)
    {
        ready = isReady;
        if (isReady)
            firstReady.TrySetResult();
    }

    internal void SetStopped(Exception? failure)
    {
        (ready, running) = (false, null);
        _ = failure is null ? stopped.TrySetResult() : stopped.TrySetException(failure);
    }
}
