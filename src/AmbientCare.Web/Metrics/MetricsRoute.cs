using AmbientCare.Access.Roles;
using AmbientCare.Actors.Homes;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;

namespace AmbientCare.Web.Metrics;

/// <summary><c>/metrics</c>: the homes' and the runtime's measures in this process, for Prometheus.</summary>
internal static class MetricsRoute
{
    /// <summary>One for each signal, with room to spare. The library's own limit would be met at 80 homes.</summary>
    private const int MostSeriesOfOneHome = 40;

    public static IServiceCollection AddHomeMetrics(this IServiceCollection services, int homes)
    {
        var limit = new MetricStreamConfiguration { CardinalityLimit = (homes + 1) * MostSeriesOfOneHome };
        services.AddOpenTelemetry().WithMetrics(metrics => metrics
            .AddMeter(HomeMetrics.MeterName, "System.Runtime")
            .AddView("ambientcare.*", limit)
            .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0));
        return services;
    }

    public static void MapMetrics(this IEndpointRouteBuilder routes) =>
        routes.MapPrometheusScrapingEndpoint("/metrics").Needs(Permission.ReadMetrics);
}
