using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Homes;

namespace AmbientCare.Actors.Clustering;

/// <summary>This process as a node of a cluster: it runs the homes that fall to it, reaches the rest, and rejoins if put out.</summary>
public sealed class ClusterNode : IHomeHost
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource closing = new();
    private readonly Task staying;
    private volatile Incarnation current;

    /// <exception cref="IOException">The port cannot be had.</exception>
    public ClusterNode(ClusterSettings settings, IReadOnlyList<HostedHome> hosted)
    {
        current = new Incarnation(settings, hosted, isRejoining: false);
        Lines = [.. hosted.Select(home => new Line(this, home))];
        staying = StayAsync(settings, hosted, closing.Token);
    }

    public IReadOnlyList<IHomeLine> Lines { get; }

    public bool IsReady => current.IsReady;

    public async Task WaitUntilReadyAsync(CancellationToken stop)
    {
        while (!IsReady)
            await Task.Delay(Pause, stop);
    }

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await staying.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await current.LeaveAsync();
        closing.Dispose();
    }

    private async Task StayAsync(ClusterSettings settings, IReadOnlyList<HostedHome> hosted, CancellationToken closed)
    {
        while (true)
        {
            await current.PutOut.WaitAsync(closed);
            await Console.Error.WriteLineAsync("This node is out of the cluster. It stops its homes, and asks to join again.");
            await current.StopAsync().WaitAsync(closed);
            try
            {
                current = new Incarnation(settings, hosted, isRejoining: true);
            }
            catch (Exception error)
            {
                await Console.Error.WriteLineAsync(error.Message);
                await Task.Delay(PauseAfterFailure, closed);
            }
        }
    }

    /// <summary>A request for a home that is away is refused at once. The region would keep it, and carry it out long after.</summary>
    private sealed class Line(ClusterNode node, HostedHome hosted) : IHomeLine
    {
        public Home Home => hosted.Home;

        public async Task<TAnswer> AskAsync<TAnswer>(Question<TAnswer> question, CancellationToken stop)
        {
            var now = node.current;
            if (now.PutOut.IsCompleted || now.Whereabouts.Of(Home.Id) is null)
                throw new HomeAwayException("The home is moving to another node, or this node is cut off from the rest.");
            return await new KeeperLine(hosted, now.Region, asked => new ForHome(Home.Id, asked)).AskAsync(question, stop);
        }
    }
}
