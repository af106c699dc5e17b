using Akka.Actor;
using AmbientCare.Actors;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Mqtt;
using AmbientCare.Storage;
using AmbientCare.Web;
using AmbientCare.Web.Webhooks;

namespace AmbientCare.Cli.Running;

/// <summary>
/// The stores, the broker, the actors and the web server of one process. They stop in the reverse of the order they start.
/// </summary>
internal sealed class LivePlatform : IAsyncDisposable
{
    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(7);

    private readonly Stack<Func<ValueTask>> stops = [];
    private readonly List<HomeStatus> statuses = [];

    public BrokerAddress Broker { get; private set; } = null!;

    public string HttpAddress { get; private set; } = "";

    /// <summary>Ends, with the reason, if a home stops by itself.</summary>
    private Task AnyHomeStopped => Task.WhenAny(statuses.Select(status => status.Stopped)).Unwrap();

    /// <summary>Returns once every home takes readings, however long its broker takes to appear.</summary>
    public static async Task<LivePlatform> StartAsync(
        IReadOnlyList<Home> homes, HostSettings settings, TimeProvider clock, CancellationToken stop)
    {
        var platform = new LivePlatform();
        try
        {
            await platform.BringUpAsync(homes, settings, clock, stop);
            return platform;
        }
        catch
        {
            await platform.DisposeAsync();
            throw;
        }
    }

    public Task RunAsync(CancellationToken stop) => AnyHomeStopped.WaitAsync(stop);

    public async ValueTask DisposeAsync()
    {
        while (stops.TryPop(out var stop))
            await stop();
    }

    private async Task BringUpAsync(IReadOnlyList<Home> homes, HostSettings settings, TimeProvider clock, CancellationToken stop)
    {
        var webhooks = Own(new HttpWebhookSender(homes, Environment.GetEnvironmentVariable));
        var stores = homes.Select(home => Own(LiteDbStore.Open(settings.DataFolder, home.Id))).ToList();
        var embedded = settings.Broker is null ? OwnAsync(await EmbeddedBroker.StartAsync(settings.Mqtt, TimeProvider.System)) : null;
        Broker = settings.Broker ?? embedded!.Address;
        var bus = (IBus?)embedded ?? new RemoteBroker(Broker, TimeProvider.System);

        var admitting = false;
        statuses.AddRange(homes.Select(_ => new HomeStatus()));
        HttpAddress = OwnAsync(await WebServer.StartAsync(settings.Http, () => admitting && statuses.TrueForAll(status => status.IsReady)))
            .Address;

        var system = PlatformSystem.Create();
        stops.Push(async () => await system.Terminate());
        var actors = homes.Select((home, i) =>
            system.ActorOf(HomeActor.Props(home, new(bus, stores[i], webhooks, clock), statuses[i]), home.Id)).ToList();
        stops.Push(async () =>
        {
            actors.ForEach(actor => actor.Tell(HomeActor.Drain.Instance));
            await Task.WhenAll(statuses.Select(status => status.Stopped)).WaitAsync(LongestDrain)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        });

        await Task.WhenAny(Task.WhenAll(statuses.Select(status => status.FirstReady)), AnyHomeStopped).Unwrap().WaitAsync(stop);
        embedded?.Admit();
        admitting = true;
    }

    private T Own<T>(T part) where T : IDisposable
    {
        stops.Push(() =>
        {
            part.Dispose();
            return ValueTask.CompletedTask;
        });
        return part;
    }

    private T OwnAsync<T>(T part) where T : IAsyncDisposable
    {
        stops.Push(part.DisposeAsync);
        return part;
    }
}
