using AmbientCare.Access.Roles;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Audit;
using AmbientCare.Care.Yaml;
using AmbientCare.Web.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Access;

internal static class AuditRoute
{
    public static void MapAudit(this IEndpointRouteBuilder routes) => routes.MapGet("/api/v1/homes/{home}/audit", ListAsync)
        .Needs(Permission.Administer).WithTags("Events").Named("listAudit", "Who saw and did what, as CloudEvents, the newest first.")
        .AddEndpointFilter(Problems.CatchAsync);

    private static async Task<EventListing> ListAsync(
        AskedHome asked, string? type, string? resident, string? account, string? after, string? limit)
    {
        if ((type = Queries.Text(type, nameof(type))) is not null && !AuditTypes.All.Contains(type))
            throw new BadHttpRequestException($"{Spelling.Quote(type)} is not a type of entry. {Spelling.Suggest(type, AuditTypes.All)}");
        var page = await asked.AskAsync(new ReadAudit(
            Queries.Sequence(after), Queries.Limit(limit), type, Queries.Text(resident, nameof(resident)),
            Queries.Text(account, nameof(account))));
        return new(page.Items, page.Next is { } next ? $"{next}" : null, Cursor: null);
    }
}
