using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Access;

internal static class Refusals
{
    public static IResult Because(int status, string detail) => Results.Problem(detail, statusCode: status);

    /// <summary>
    /// It names Bearer alone. Basic is taken too, but naming it would make a browser open a box of its own over the ward.
    /// </summary>
    public static IResult Unauthorized(HttpContext http, string detail)
    {
        http.Response.Headers.WWWAuthenticate = "Bearer realm=\"AmbientCare\"";
        return Because(StatusCodes.Status401Unauthorized, detail);
    }

    public static IResult NotAdmitted(HttpContext http, TimeSpan? retryAfter)
    {
        if (retryAfter is not { } wait)
            return Unauthorized(http, "The account or the password is wrong.");
        var seconds = Math.Ceiling(wait.TotalSeconds);
        http.Response.Headers.RetryAfter = $"{seconds}";
        return Because(StatusCodes.Status429TooManyRequests, $"There have been too many tries. Try again in {seconds} seconds.");
    }
}
