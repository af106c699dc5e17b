using AmbientCare.Access.SigningIn;
using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Access;

/// <summary>No script can read them, no other site's page sends them, and over TLS no other host can set them.</summary>
internal static class BrowserCookies
{
    private const string Session = "ambientcare-session";
    private const string Browser = "ambientcare-browser";

    private static readonly TimeSpan BrowserRemembered = TimeSpan.FromDays(365);

    public static Admission? ReadSession(this HttpContext http, Gatekeeper gate)
    {
        if (gate.Roster.ReadSession(http.Request.Cookies[NameOf(http, Session)], gate.Now) is not var (admission, needsRenewing))
            return null;
        if (needsRenewing)
            http.BeginSession(gate, admission);
        return admission;
    }

    public static string? ReadKnownBrowser(this HttpContext http, Gatekeeper gate) =>
        gate.Roster.ReadBrowser(http.Request.Cookies[NameOf(http, Browser)]);

    public static void BeginSession(this HttpContext http, Gatekeeper gate, Admission admission)
    {
        http.Response.Cookies.Append(
            NameOf(http, Session), gate.Roster.SessionCookie(admission, gate.Now), Options(http, Cookies.LongestIdle));
        http.Response.Cookies.Append(NameOf(http, Browser), gate.Roster.BrowserCookie(admission.Member), Options(http, BrowserRemembered));
    }

    public static void EndSession(this HttpContext http) => http.Response.Cookies.Delete(NameOf(http, Session), Options(http, null));

    private static CookieOptions Options(HttpContext http, TimeSpan? lifetime) =>
        new() { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = IsSecure(http), MaxAge = lifetime };

    private static string NameOf(HttpContext http, string name) => IsSecure(http) ? $"__Host-{name}" : name;

    /// <summary>A proxy's word can be taken for this, since it only makes the cookies stricter.</summary>
    private static bool IsSecure(HttpContext http) => http.Request.IsHttps || http.Request.Headers["X-Forwarded-Proto"] == "https";
}
