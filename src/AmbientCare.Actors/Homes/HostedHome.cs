using AmbientCare.Care.Homes;

namespace AmbientCare.Actors.Homes;

/// <summary>A home as this process knows it, whether or not it is running here. It outlasts each run of the home.</summary>
public sealed class HostedHome(Home home, HomePorts ports)
{
    private readonly TaskCompletionSource firstReady = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile HomeVersion version = new(home, FileIsRefused: false);
    private volatile HomeStatus? run;

    internal event Action? Changed;

    /// <summary>As the last good file described it.</summary>
    public Home Home => version.Home;

    public HomePorts Ports => ports;

    /// <summary>Its latest run in this process, if it has had one.</summary>
    public HomeStatus? Run => run;

    /// <summary>Ends when it first takes readings here, and faults if it fails before that.</summary>
    public Task FirstReady => firstReady.Task;

    internal HomeVersion Version => version;

    public void Reload(Home changed) => Change(new HomeVersion(changed, FileIsRefused: false));

    /// <summary>Its file has changed and cannot be used. The home carries on as it was, and staff are told.</summary>
    public void RefuseFile() => Change(version with { FileIsRefused = true });

    internal HomeStatus BeginRun()
    {
        var status = run = new HomeStatus();
        status.FirstReady.ContinueWith(_ => firstReady.TrySetResult(), TaskScheduler.Default);
        status.Stopped.ContinueWith(
            stopped => stopped.Exception is { InnerException: { } failure } && firstReady.TrySetException(failure), TaskScheduler.Default);
        return status;
    }

    private void Change(HomeVersion changed)
    {
        version = changed;
        Changed?.Invoke();
    }
}

/// <summary>Tells a running home what its file now says.</summary>
public sealed record HomeVersion(Home Home, bool FileIsRefused);
