using AmbientCare.Actors.Asking;
using AmbientCare.Care.Yaml;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Api;

/// <summary>Turns whatever stops a request into RFC 9457 problem details.</summary>
internal static class Problems
{
    private const string AwayType = "urn:ambientcare:problem:home-away";

    public static BadHttpRequestException NoSuch(string what, string id) =>
        new($"No {what} has the id {Spelling.Quote(id)}.", StatusCodes.Status404NotFound);

    public static async ValueTask<object?> CatchAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            return await next(context);
        }
        catch (BadHttpRequestException refused)
        {
            return TypedResults.Problem(refused.Message, statusCode: refused.StatusCode);
        }
        catch (HomeAwayException away)
        {
            context.HttpContext.Response.Headers.RetryAfter = "1";
            return TypedResults.Problem(
                away.Message, statusCode: StatusCodes.Status503ServiceUnavailable, title: "The home is away", type: AwayType);
        }
    }

    /// <summary>The path and the message of the exception may hold names or vital signs, so neither is logged or sent.</summary>
    public static async Task CatchUnexpectedAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception error) when (error is not BadHttpRequestException && !http.RequestAborted.IsCancellationRequested)
        {
            var route = (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText;
            await Console.Error.WriteLineAsync($"{http.Request.Method} {route} met an unexpected {error.GetType()}\n{error.StackTrace}");
            if (http.Response.HasStarted)
                throw;
            http.Response.ContentLength = null;
            const string Detail = "The platform met an unexpected fault. Its standard error says where.";
            await TypedResults.Problem(Detail, statusCode: StatusCodes.Status500InternalServerError).ExecuteAsync(http);
        }
    }

    /// <summary>For a refusal that has no body yet, as from routing.</summary>
    public static Task DescribeAsync(StatusCodeContext context)
    {
        var status = context.HttpContext.Response.StatusCode;
        var detail = status is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed
            ? "No route has this method and path. They are listed at /openapi/v1.json."
            : null;
        return TypedResults.Problem(detail, statusCode: status).ExecuteAsync(context.HttpContext);
    }
}
