using Akka.Actor;
using AmbientCare.Actors.Asking;

namespace AmbientCare.Actors.Homes;

/// <summary>Runs every home in this process.</summary>
public sealed class LoneHost : IHomeHost
{
    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(7);

    private readonly ActorSystem system = PlatformSystem.Create();
    private readonly IReadOnlyList<HostedHome> hosted;
    private readonly List<IActorRef> keepers;

    public LoneHost(IReadOnlyList<HostedHome> hosted)
    {
        this.hosted = hosted;
        keepers = [.. hosted.Select(one => system.ActorOf(HomeKeeper.Props(one), one.Home.Id))];
        Lines = [.. hosted.Zip(keepers, (one, keeper) => new KeeperLine(one, keeper))];
    }

    public IReadOnlyList<IHomeLine> Lines { get; }

    public bool IsReady => hosted.All(one => one.Run?.IsReady == true);

    /// <summary>A home that fails before it has ever run is the caller's to hear of.</summary>
    public async Task WaitUntilReadyAsync(CancellationToken stop)
    {
        await foreach (var ready in Task.WhenEach(hosted.Select(one => one.FirstReady)).WithCancellation(stop))
            await ready;
    }

    /// <inheritdoc cref="HomeKeeper.WhileStopped"/>
    public Task WhileStoppedAsync(HostedHome home, Action work)
    {
        var chore = new HomeKeeper.WhileStopped(_ => work());
        keepers[hosted.ToList().IndexOf(home)].Tell(chore);
        return chore.Done;
    }

    public async ValueTask DisposeAsync()
    {
        await ((Task)Task.WhenAll(keepers.Select(keeper => keeper.GracefulStop(LongestDrain, HomeActor.Drain.Instance))))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await system.Terminate();
    }
}
