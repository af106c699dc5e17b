using System.Text.Json.Serialization;
using AmbientCare.Access.Roles;
using AmbientCare.Actors.Asking;
using AmbientCare.Contracts;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace AmbientCare.Web.Api;

/// <summary>Everything under <c>/api/v1/homes</c>, and the OpenAPI document that describes it.</summary>
internal static class HomeApi
{
    public static IServiceCollection AddHomeApi(this IServiceCollection services, IReadOnlyList<IHomeLine> lines) => services
        .AddSingleton(new ServedHomes(lines))
        .AddOpenApi(ApiDocument.Configure)
        .ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.DefaultIgnoreCondition = Wire.Options.DefaultIgnoreCondition;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            foreach (var converter in Wire.Options.Converters)
                json.SerializerOptions.Converters.Add(converter);
        });

    public static void MapHomeApi(this WebApplication app, DemoControls? demo)
    {
        app.MapOpenApi().Needs(Permission.ReadEvents);
        var home = app.MapGroup("/api/v1/homes/{home}").AddEndpointFilter(Problems.CatchAsync).Needs(Permission.SeeWard);
        home.MapWard(demo);
        home.MapEvents();
        home.MapRequests();
        demo?.MapTo(home);
    }

    public static RouteHandlerBuilder Named(this RouteHandlerBuilder route, string name, string summary) =>
        route.WithName(name).WithSummary(summary);
}
