using AmbientCare.Access.Roles;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Access;

/// <summary>What a route asks of its caller. A route with none is refused to everyone.</summary>
internal sealed record Requirement(bool SignIn, Permission? Permission = null);

/// <summary>How a route says who may use it, and learns who is. A route's own word overrides its group's.</summary>
public static class RouteAccess
{
    /// <summary>The caller must have this permission in the route's <c>{home}</c>, or in any home if it has none.</summary>
    public static T Needs<T>(this T route, Permission permission) where T : IEndpointConventionBuilder =>
        route.WithMetadata(new Requirement(SignIn: true, permission));

    /// <summary>For what any account may have, and holds nothing about a home.</summary>
    public static T NeedsSignIn<T>(this T route) where T : IEndpointConventionBuilder => route.WithMetadata(new Requirement(SignIn: true));

    /// <summary>For the health routes, and what signing in itself takes.</summary>
    public static T NeedsNoSignIn<T>(this T route) where T : IEndpointConventionBuilder =>
        route.WithMetadata(new Requirement(SignIn: false));

    public static Caller Caller(this HttpContext http) =>
        http.Features.Get<Caller>() ?? throw new InvalidOperationException("This route needs no sign-in, so it has no caller.");

    /// <summary>Tells the audit trail whom a request concerned, where its route has no <c>{resident}</c>.</summary>
    public static void Concerns(this HttpContext http, string? resident) => http.Request.RouteValues["resident"] = resident;
}
