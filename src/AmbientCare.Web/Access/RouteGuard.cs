using System.Net;
using System.Text;
using AmbientCare.Access.Audit;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Audit;
using AmbientCare.Contracts;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Access;

/// <summary>
/// Holds each request to its route's <see cref="Requirement"/>, and audits it. With no <paramref name="gate"/>, nobody signs in.
/// </summary>
internal sealed class RouteGuard(Gatekeeper? gate)
{
    public static IPAddress AddressOf(HttpContext http) => http.Connection.RemoteIpAddress ?? IPAddress.None;

    public async Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        // What is no route, or not for this method, is only for someone who has signed in to learn.
        var requirement = http.GetEndpoint() is RouteEndpoint route ? route.Metadata.GetMetadata<Requirement>() : new(SignIn: true);
        if (requirement is null)
        {
            await Refusals.Because(StatusCodes.Status403Forbidden, "This route does not say who may use it.").ExecuteAsync(http);
        }
        else if (gate is null || !requirement.SignIn)
        {
            http.Features.Set(gate is null ? Caller.Anyone : null);
            await next(http);
        }
        else
        {
            var (admission, refusal) = await IdentifyAsync(http, gate);
            await (refusal?.ExecuteAsync(http) ?? ServeAsync(http, gate, admission!, requirement.Permission, next));
        }
    }

    private static async Task<(Admission?, IResult?)> IdentifyAsync(HttpContext http, Gatekeeper gate)
    {
        if (ReadAuthorization(http) is { } attempt)
        {
            var verdict = await gate.SignInAsync(attempt);
            return (verdict.Admission, verdict.Admission is null ? Refusals.NotAdmitted(http, verdict.RetryAfter) : null);
        }

        if (http.ReadSession(gate) is { } admission)
            return (admission, null);
        var request = http.Request;
        var isNavigation = !BrowserGuard.Changes(request) && !request.Path.StartsWithSegments("/api")
            && $"{request.Headers.Accept}".Contains("text/html", StringComparison.Ordinal);
        return (null, isNavigation
            ? Results.Redirect($"/sign-in?next={Uri.EscapeDataString(request.Path + request.QueryString)}")
            : Refusals.Unauthorized(http, "Sign in at /sign-in, or send an account's secret by HTTP Basic or as a bearer token."));
    }

    private static Attempt? ReadAuthorization(HttpContext http)
    {
        if ($"{http.Request.Headers.Authorization}".Split(' ', 2, StringSplitOptions.TrimEntries) is not [var scheme, var value])
            return null;
        if (scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
            return new Attempt(null, value, AddressOf(http), Transport.Http);
        var decoded = new byte[value.Length];
        return scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase) && Convert.TryFromBase64String(value, decoded, out var length)
            && Encoding.UTF8.GetString(decoded, 0, length).Split(':', 2) is [var name, var secret]
            ? new Attempt(name, secret, AddressOf(http), Transport.Http)
            : null;
    }

    private static async Task ServeAsync(HttpContext http, Gatekeeper gate, Admission admission, Permission? needed, RequestDelegate next)
    {
        var (member, home) = (admission.Member, http.GetRouteValue("home") as string);
        if (needed is { } permission && !member.Caller.May(permission, home))
        {
            Audit(http, gate, member, AuditTypes.Refused);
            var roles = string.Join(" or ", Enum.GetValues<Role>().Where(role => role.Has(permission)).Select(Wire.NameOf));
            await Refusals.Because(
                StatusCodes.Status403Forbidden, $"This takes the role of {roles}{(home is null ? "" : " in this home")}.")
                .ExecuteAsync(http);
            return;
        }

        http.Features.Set(member.Caller);
        http.Features.Set(admission);
        // A stream may last for days, so it is ended as soon as its account or its session changes.
        void Review()
        {
            if (!gate.Roster.Honours(admission) || gate.Roster.Find(member.Name)?.Account.Changed != member.Account.Changed)
                http.Abort();
        }

        var changes = BrowserGuard.Changes(http.Request);
        if (home is not null && !changes)
            http.Response.OnStarting(() => Task.FromResult(http.Response.StatusCode < 400 && Audit(http, gate, member, AuditTypes.Seen)));
        using var watch = changes ? null : new AccountWatch(gate, Review);
        try
        {
            await next(http);
        }
        finally
        {
            // Whatever the answer was, and even if the caller did not wait for it, the request may have been carried out.
            if (changes && needed is not null)
                Audit(http, gate, member, http.Response.StatusCode is >= 400 and < 500 ? AuditTypes.Refused : AuditTypes.Done);
        }
    }

    private static bool Audit(HttpContext http, Gatekeeper gate, Member member, string type)
    {
        var (request, query) = (http.Request, http.Request.Query);
        var resident = http.GetRouteValue("resident") as string ?? (string?)query["resident"] ?? query["subject"];
        var home = http.GetRouteValue("home") as string;
        gate.Audit.Record(type, member, new Deed($"{request.Method} {request.Path.Value}", AddressOf(http), home, resident));
        return true;
    }
}
