using AmbientCare.Access.Tls;
using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Access;

/// <summary>Keeps other sites' pages from using a browser against the platform. It stands whether or not anyone signs in.</summary>
internal sealed class BrowserGuard(IReadOnlyList<string> hosts, ServerTls? tls)
{
    public const int LargestBody = 64 << 10;

    private const string ContentPolicy =
        "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'";

    public static bool Changes(HttpRequest request) => !HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method);

    public Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.XFrameOptions) = (ContentPolicy, "nosniff", "DENY");
        headers["Referrer-Policy"] = headers["Cross-Origin-Opener-Policy"] = headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers.CacheControl = "no-store";
        // On localhost it would bind every other program's port too.
        if (http.Request.IsHttps && !IsLocalhost(http.Request.Host.Host))
            headers.StrictTransportSecurity = "max-age=31536000";
        return Refusal(http.Request)?.ExecuteAsync(http) ?? next(http);
    }

    /// <summary>
    /// A browser always says where a request that changes something came from. A program says nothing, and is let through.
    /// </summary>
    private static bool IsFromAnotherSite(HttpRequest request) => $"{request.Headers["Sec-Fetch-Site"]}" switch
    {
        "same-origin" or "none" => false,
        "" => $"{request.Headers.Origin}" is { Length: > 0 } origin
            && !(origin.Split("://", 2) is [_, var authority] && authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)),
        _ => true,
    };

    private static bool IsLocalhost(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    private IResult? Refusal(HttpRequest request) =>
        !IsOurs(request.Host.Host.TrimEnd('.')) && !request.Path.StartsWithSegments("/health")
            ? Refusals.Because(StatusCodes.Status400BadRequest, "This server does not go by that name. Give it with --host.")
        : Changes(request) && IsFromAnotherSite(request)
            ? Refusals.Because(StatusCodes.Status403Forbidden, "Another site's page cannot change anything here.")
        : request.ContentLength > LargestBody
            ? Refusals.Because(StatusCodes.Status413PayloadTooLarge, $"The body is over the limit of {LargestBody:N0} bytes.")
        : null;

    /// <summary>Another site can point a name of its own at this machine, but a bare address is never its origin.</summary>
    private bool IsOurs(string host) =>
        Uri.CheckHostName(host) is UriHostNameType.IPv4 or UriHostNameType.IPv6 || IsLocalhost(host)
        || hosts.Contains(host, StringComparer.OrdinalIgnoreCase) || tls?.IsFor(host) == true;
}
