using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Clustering;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Cli.Records;
using AmbientCare.Mqtt;
using AmbientCare.Storage;
using AmbientCare.Web;
using AmbientCare.Web.Access;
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

    /// <summary>The platform's own way to its broker, which the embedded one does not ask to sign in.</summary>
    public IBus Bus { get; private set; } = null!;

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
        var embedded = settings.Broker is null
            ? OwnAsync(await EmbeddedBroker.StartAsync(settings.Mqtt, TimeProvider.System, settings.Access.MqttTls))
            : null;
        Broker = settings.Broker ?? embedded!.Address;
        Bus = (IBus?)embedded ?? new RemoteBroker(Broker, TimeProvider.System);

        Hosted = [.. homes.Select((home, i) => new HostedHome(home, new HomePorts(Bus, stores[i], webhooks, clock)))];

        var host = OwnAsync<IHomeHost>(settings.Cluster is { } cluster ? new ClusterNode(cluster, Hosted) : new LoneHost(Hosted));
        Lines = host.Lines;
        Own(new Archivist(Store, Hosted, host));

        var gate = settings.Access.Open
            ? null
            : OwnAsync(new RunningGate(Store.Accounts, Lines, TimeProvider.System, Console.Error.WriteLine)).Gate;
        var site = new WebSite(settings.Http, gate) { Tls = settings.Access.HttpTls, Hosts = settings.Access.Hosts };
        var admitting = false;
        bool IsReady() => admitting && host.IsReady;
        HttpAddress = OwnAsync(await WebServer.StartAsync(site, IsReady, Lines, demo)).Address;
        if (gate?.FirstStart.Code is { } code)
            await Console.Error.WriteLineAsync(FirstStartNotice(site, code));
        await host.WaitUntilReadyAsync(stop);
        embedded?.Admit(gate);
        admitting = true;
    }

    private string FirstStartNotice(WebSite site, string code)
    {
        var link = new UriBuilder(HttpAddress) { Path = "first-start", Fragment = code };
        link.Host = site.Hosts is [var name, ..] ? name : link.Host is "0.0.0.0" or "[::]" ? "localhost" : link.Host;
        return $"There is no administrator yet. This link makes one, once:\n  {link}\nOr use 'ambientcare account add'.";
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
