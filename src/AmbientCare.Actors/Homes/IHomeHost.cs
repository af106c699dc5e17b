using AmbientCare.Actors.Asking;

namespace AmbientCare.Actors.Homes;

/// <summary>Runs a process's homes, alone or as a node of a cluster. Disposing of it drains them.</summary>
public interface IHomeHost : IAsyncDisposable
{
    IReadOnlyList<IHomeLine> Lines { get; }

    bool IsReady { get; }

    /// <summary>Ends once every home takes readings.</summary>
    Task WaitUntilReadyAsync(CancellationToken stop);
}
