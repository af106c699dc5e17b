using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Clustering;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Mqtt;
using AmbientCare.Storage;
using AmbientCare.Web;
using AmbientCare.Web.Api;
using AmbientCare.Web.Webhooks;

namespace AmbientCare.Cli.Running;

/// <summary>
/// The stores, the broker, the actors and the web server of one process. They stop in the reverse of the order they start.
/// </summary>
internal sealed class LivePlatform : IAsyncDisposable
{
    private readonly Stack<Func<ValueTask>> stops = [];
    private HttpWebhookSender webhooks = null!;

    public BrokerAddress Broker { get; private set; } = null!;

    public StoreLocation Store { get; private set; } = null!;

    public string HttpAddress { get; private set; } = "";

    public IReadOnlyList<HostedHome> Hosted { get; private set; } = [];

    public IReadOnlyList<IHomeLine> Lines { get; private set; } = [];

    /// <summary>Returns once every home takes readings, however long its broker takes to appear.</summary>
    public static async Task<LivePlatform> StartAsync(
        IReadOnlyList<Home> homes, HostSettings settings, TimeProvider clock, DemoControls? demo, CancellationToken stop)
    {
        var platform = new LivePlatform();
        try
        {
            await platform.BringUpAsync(homes, settings, clock, demo, stop);
            return platform;
        }
        catch
        {
            await platform.DisposeAsync();
            throw;
        }
    }

    /// <summary>Reloads each home from its file, which are in the same order, until it is stopped.</summary>
    public Task FollowFilesAsync(IEnumerable<HomeFileWatch> files, CancellationToken stop) =>
        Task.WhenAll(files.Zip(Hosted, (file, hosted) => file.RunAsync(hosted, home => webhooks.Admit([home]), stop)));

    public async ValueTask DisposeAsync()
    {
        while (stops.TryPop(out var stop))
            await stop();
    }

    private async Task BringUpAsync(
        IReadOnlyList<Home> homes, HostSettings settings, TimeProvider clock, DemoControls? demo, CancellationToken stop)
    {
        webhooks = Own(new HttpWebhookSender(homes, Environment.GetEnvironmentVariable));
        Store = Own(StoreLocation.Of(settings.DataFolder, settings.StoreUrl));
        var stores = homes.Select(home => Own(Store.Open(home.Id))).ToList();
        var embedded = settings.Broker is null ? OwnAsync(await EmbeddedBroker.StartAsync(settings.Mqtt, TimeProvider.System)) : null;
        Broker = settings.Broker ?? embedded!.Address;
        var bus = (IBus?)embedded ?? new RemoteBroker(Broker, TimeProvider.System);

        Hosted = [.. homes.Select((home, i) => new HostedHome(home, new HomePorts(bus, stores[i], webhooks, clock)))];

        var host = OwnAsync<IHomeHost>(settings.Cluster is { } cluster ? new ClusterNode(cluster, Hosted) : new LoneHost(Hosted));
        Lines = host.Lines;

        var admitting = false;
        bool IsReady() => admitting && host.IsReady;
        HttpAddress = OwnAsync(await WebServer.StartAsync(settings.Http, IsReady, Lines, demo)).Address;
        await host.WaitUntilReadyAsync(stop);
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
