using AmbientCare.Access.Audit;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Audit;
using AmbientCare.Contracts;
using AmbientCare.Web.Page;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Access;

internal sealed record Credentials(string? Account, string? Password);

internal sealed record FirstAdministrator(string? Code, string? Account, string? Password);

internal sealed record SessionView(string? Account, IReadOnlyList<HomeAccess> Homes);

internal sealed record HomeAccess(string Home, IReadOnlyList<string> Roles, IReadOnlyList<string> Permissions);

/// <summary>
/// Who am I, signing in and out, and making the first administrator. With no <paramref name="gate"/>, anyone is in already.
/// </summary>
internal sealed class SessionRoutes(Gatekeeper? gate, IReadOnlyList<IHomeLine> homes)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        foreach (var page in new[] { "sign-in", "first-start" })
            routes.MapGet($"/{page}", (HttpContext http) => StaffPage.Serve($"{page}.html", http)).NeedsNoSignIn().ExcludeFromDescription();
        var api = routes.MapGroup("/api/v1").WithTags("Signing in");
        api.MapGet("/session", (HttpContext http) => ViewOf(http.Caller())).NeedsSignIn()
            .WithSummary("Who is signed in, and what they may do in each home.");
        api.MapPost("/session", SignInAsync).NeedsNoSignIn().Produces<SessionView>()
            .WithSummary("Signs a browser in. Programs send HTTP Basic or a bearer token with each request instead.");
        api.MapDelete("/session", SignOut).NeedsSignIn().Produces(StatusCodes.Status204NoContent)
            .WithSummary("Ends this browser's session.");
        api.MapPost("/first-start", MakeAdministratorAsync).NeedsNoSignIn().Produces<SessionView>()
            .WithSummary("Makes the first administrator with the code that the platform printed, and signs them in.");
    }

    private static IResult StoreFailed(string consequence) =>
        Refusals.Because(StatusCodes.Status503ServiceUnavailable, $"The accounts cannot be saved, so {consequence}.");

    private async Task<IResult> SignInAsync(HttpContext http, Credentials given)
    {
        if (gate is null)
            return Results.Ok(ViewOf(Caller.Anyone));
        var attempt = new Attempt(given.Account?.Trim() ?? "", given.Password ?? "", RouteGuard.AddressOf(http), Transport.Http);
        var verdict = await gate.SignInAsync(attempt with { KnownBrowser = http.ReadKnownBrowser(gate) });
        if (verdict.Admission is not { } admission)
            return Refusals.NotAdmitted(http, verdict.RetryAfter);
        http.BeginSession(gate, admission);
        gate.Audit.Record(AuditTypes.SignedIn, admission.Member, new Deed("over HTTP", attempt.From));
        return Results.Ok(ViewOf(admission.Member.Caller));
    }

    private IResult SignOut(HttpContext http)
    {
        http.EndSession();
        if (gate is null || http.Features.Get<Admission>() is not { Session: { } session } admission)
            return Results.NoContent();
        gate.Audit.Record(AuditTypes.SignedOut, admission.Member, new Deed("over HTTP", RouteGuard.AddressOf(http)));
        try
        {
            gate.SignOut(admission, session);
            return Results.NoContent();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return StoreFailed("this browser is signed out, but a copy of its cookie would still work");
        }
    }

    private async Task<IResult> MakeAdministratorAsync(HttpContext http, FirstAdministrator given)
    {
        try
        {
            if (gate?.FirstStart.TryMakeAdministrator(given.Code?.Trim() ?? "", given.Account?.Trim() ?? "", given.Password ?? "") == true)
                return await SignInAsync(http, new Credentials(given.Account, given.Password));
        }
        catch (InvalidDataException problem)
        {
            return Refusals.Because(StatusCodes.Status400BadRequest, problem.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return StoreFailed("no administrator was made");
        }

        gate?.Audit.Record(AuditTypes.Refused, null, new Deed("make the first administrator", RouteGuard.AddressOf(http)));
        return Refusals.Because(
            StatusCodes.Status403Forbidden, "That is not the code from the platform's latest start, or there is an administrator already.");
    }

    private SessionView ViewOf(Caller caller) => new(caller.Account,
    [
        .. from line in homes
           let home = line.Home.Id
           where caller.RolesIn(home).Any()
           select new HomeAccess(home, [.. caller.RolesIn(home).Select(Wire.NameOf)],
               [.. Enum.GetValues<Permission>().Where(permission => caller.May(permission, home)).Select(Wire.NameOf)]),
    ]);
}
