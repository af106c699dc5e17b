using System.Net.Sockets;
using AmbientCare.Actors.Asking;
using AmbientCare.Web.Access;
using AmbientCare.Web.Api;
using AmbientCare.Web.Metrics;
using AmbientCare.Web.Page;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace AmbientCare.Web;

/// <summary>The platform's HTTP side: the health routes, the API and the staff page.</summary>
public sealed class WebServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private WebServer(WebApplication app) => this.app = app;

    public string Address => app.Urls.First();

    internal IEnumerable<RouteEndpoint> Endpoints =>
        app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<WebServer> StartAsync(
        WebSite site, Func<bool> isReady, IReadOnlyList<IHomeLine> homes, DemoControls? demo = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => Listen(kestrel, site));
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, OwnedLifetime>().AddHomeApi(homes);
        builder.Services.AddHomeMetrics(homes.Count);
        var app = builder.Build();
        app.UseStatusCodePages(Problems.DescribeAsync);
        app.Use(new BrowserGuard(site.Hosts, site.Tls).InvokeAsync);
        app.Use(Problems.CatchUnexpectedAsync);
        app.Use(new RouteGuard(site.Gate).InvokeAsync);
        new SessionRoutes(site.Gate, homes).Map(app);
        app.MapAudit();
        app.MapMetrics();
        app.MapHomeApi(demo);
        app.MapStaffPage();
        string[] probes = [HttpMethods.Get, HttpMethods.Head];
        app.MapMethods("/health/live", probes, () => "live").NeedsNoSignIn();
        app.MapMethods("/health/ready", probes, () => isReady() ? Results.Text("ready") : Results.Text("not ready", statusCode: 503))
            .NeedsNoSignIn();
        try
        {
            await app.StartAsync();
            return new WebServer(app);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new IOException(error.InnerException is AddressInUseException
                ? $"HTTP port {site.EndPoint.Port} is already in use. Stop what holds it, or choose another with --http-port."
                : $"Cannot listen for HTTP on {site.EndPoint}: {error.Message}.");
        }
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static void Listen(KestrelServerOptions kestrel, WebSite site)
    {
        (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, BrowserGuard.LargestBody);
        kestrel.Listen(site.EndPoint, listening =>
        {
            if (site.Tls is { } tls)
                listening.UseHttps(new TlsHandshakeCallbackOptions { OnConnection = _ => new(tls.Options()) });
        });
    }

    /// <summary>The command that started the server handles Ctrl+C and SIGTERM, and stops things in its own order.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
