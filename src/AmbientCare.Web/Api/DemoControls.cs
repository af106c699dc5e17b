using AmbientCare.Access.Roles;
using AmbientCare.Care.Yaml;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Api;

/// <summary>What a demo lets its visitor do: <paramref name="BecomeAsync"/> puts a simulated resident in one of the states.</summary>
public sealed record DemoControls(IReadOnlyList<string> States, Func<string, string, Task> BecomeAsync)
{
    internal void MapTo(RouteGroupBuilder home) => home.MapPost("/demo/residents/{resident}/{state}", ApplyAsync)
        .Needs(Permission.GiveCare).WithTags("Demo").Produces(StatusCodes.Status202Accepted)
        .Named("becomes", $"Make a simulated resident one of: {string.Join(", ", States)}.");

    private async Task<IResult> ApplyAsync(AskedHome asked, string resident, string state)
    {
        if (!States.Contains(state))
            throw new BadHttpRequestException($"{Spelling.Quote(state)} is not a state. {Spelling.Suggest(state, States)}");
        await BecomeAsync(asked.Known(resident), state);
        return TypedResults.StatusCode(StatusCodes.Status202Accepted);
    }
}
