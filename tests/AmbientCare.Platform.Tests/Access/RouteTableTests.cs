using System.Net;
using System.Text.RegularExpressions;
using AmbientCare.Web;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Platform.Tests.Access;

public sealed partial class RouteTableTests(GuardedPlatform platform) : IClassFixture<GuardedPlatform>
{
    private const string Home = "/api/v1/homes/{home}";
    private const string Staff = "administrator nurse carer";
    private const string Integrators = "integrator assistant";
    private const string AnyAccount = $"{Staff} {Integrators} sensor device agv bridge neighbour";
    private const string Anyone = $"{AnyAccount} nobody wrong-key";

    /// <summary>Every route, and who gets past the guard when it is about the home <c>oak</c>.</summary>
    private static readonly Dictionary<string, string> Table = new()
    {
        ["GET /health/live"] = Anyone,
        ["GET /health/ready"] = Anyone,
        ["HEAD /health/live"] = Anyone,
        ["HEAD /health/ready"] = Anyone,
        ["GET /sign-in"] = Anyone,
        ["GET /first-start"] = Anyone,
        ["GET /page/{**file}"] = Anyone,
        ["POST /api/v1/session"] = Anyone,
        ["POST /api/v1/first-start"] = Anyone,
        ["GET /api/v1/session"] = AnyAccount,
        ["DELETE /api/v1/session"] = AnyAccount,
        ["GET /metrics"] = $"administrator {Integrators} neighbour",
        ["GET /"] = $"{Staff} neighbour",
        ["GET /openapi/{documentName}.json"] = $"{Staff} {Integrators} neighbour",
        [$"GET {Home}"] = Staff,
        [$"GET {Home}/alerts"] = Staff,
        [$"GET {Home}/alerts/{{alert}}"] = Staff,
        [$"GET {Home}/residents"] = Staff,
        [$"GET {Home}/residents/{{resident}}"] = Staff,
        [$"GET {Home}/residents/{{resident}}/trends"] = Staff,
        [$"GET {Home}/residents/{{resident}}/timeline"] = Staff,
        [$"GET {Home}/devices"] = Staff,
        [$"GET {Home}/sensors"] = Staff,
        [$"GET {Home}/floor-plan"] = Staff,
        [$"GET {Home}/handover"] = Staff,
        [$"GET {Home}/events"] = $"{Staff} {Integrators}",
        [$"GET {Home}/events/stream"] = $"{Staff} {Integrators}",
        [$"GET {Home}/audit"] = "administrator",
        [$"POST {Home}/alerts/{{alert}}/acknowledge"] = Staff,
        [$"POST {Home}/alerts/{{alert}}/resolve"] = Staff,
        [$"POST {Home}/alerts/{{alert}}/shelve"] = Staff,
        [$"POST {Home}/alerts/{{alert}}/approve"] = "nurse",
        [$"POST {Home}/alerts/{{alert}}/decline"] = "nurse",
        [$"POST {Home}/residents/{{resident}}/observations"] = Staff,
        [$"POST {Home}/residents/{{resident}}/rating"] = Staff,
        [$"POST {Home}/residents/{{resident}}/dose"] = Staff,
        [$"POST {Home}/residents/{{resident}}/presence"] = Staff,
        [$"POST {Home}/residents/{{resident}}/pause"] = Staff,
        [$"POST {Home}/residents/{{resident}}/resume"] = Staff,
        [$"POST {Home}/residents/{{resident}}/comfort"] = Staff,
        [$"POST {Home}/demo/residents/{{resident}}/{{state}}"] = Staff,
    };

    [Fact]
    public void The_table_has_a_row_for_each_of_the_servers_routes_and_no_other()
    {
        var routes = platform.Web.Endpoints.SelectMany(route => (route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"])
            .Select(method => $"{method} /{route.RoutePattern.RawText!.Trim('/')}")).ToList();

        Assert.Empty(routes.Except(Table.Keys));
        Assert.Empty(Table.Keys.Except(routes));
    }

    [Fact]
    public async Task Every_route_lets_in_exactly_those_in_its_row()
    {
        List<string> wrong = [];
        foreach (var ((route, allowed), who) in Table.SelectMany(row => Anyone.Split(' ').Select(who => (row, who))))
        {
            (string, string)[] headers = who switch
            {
                "nobody" => [],
                "wrong-key" => [("Authorization", $"Bearer {platform.Cast.KeyOf("administrator")[..^4]}0000")],
                _ => [platform.As(who)],
            };
            using var answer = await platform.SendAsync(Filled(route), body: null, headers);
            var (status, isProblem) = ((int)answer.StatusCode, answer.Content.Headers.ContentType?.MediaType == "application/problem+json");
            var isRight = allowed.Split(' ').Contains(who)
                ? status is not (401 or 403 or 302 or 500)
                : isProblem && status == (who is "nobody" or "wrong-key" ? 401 : 403);
            if (!isRight)
                wrong.Add($"{route} as {who}: {status}");
        }

        Assert.Empty(wrong);
    }

    [Fact]
    public void Each_request_is_for_the_same_roles_over_mqtt() => Assert.Equal(
        Table.Where(row => row.Key.StartsWith($"POST {Home}/", StringComparison.Ordinal) && !row.Key.Contains("/demo/"))
            .Select(row => $"{Filled(row.Key).Replace("POST /api/v1/homes/oak", "ambientcare/oak/staff")} {row.Value}").Order(),
        TopicTable.Rows.Where(row => row.Topic.Contains("/oak/staff/") && row.Publishers != "")
            .Select(row => $"{row.Topic} {row.Publishers}").Order());

    [Theory]
    [InlineData("GET /api")]
    [InlineData("GET /api/v1/homes/nowhere/residents")]
    [InlineData("PUT /api/v1/homes/oak/residents")]
    [InlineData("GET /health/../api/v1/homes/oak/residents")]
    public async Task A_stranger_does_not_learn_what_exists(string line)
    {
        using var answer = await platform.SendAsync(line, body: null);

        Assert.Equal(HttpStatusCode.Unauthorized, answer.StatusCode);
        Assert.Equal("Bearer", answer.Headers.WwwAuthenticate.Single().Scheme);
    }

    [Fact]
    public async Task An_unexpected_exception_is_problem_details_without_its_message()
    {
        await using var web = await WebServer.StartAsync(
            new WebSite(GuardedPlatform.AnyPort, null), () => throw new InvalidOperationException("Whitlock"), platform.Lines);

        using var answer = await GuardedPlatform.SendAsync(web, "GET /health/ready", null);

        Assert.Equal(HttpStatusCode.InternalServerError, answer.StatusCode);
        Assert.Equal("application/problem+json", answer.Content.Headers.ContentType?.MediaType);
        Assert.DoesNotContain("Whitlock", await answer.Content.ReadAsStringAsync());
    }

    private static string Filled(string route) => Parameter().Replace(route, parameter => parameter.Groups[1].Value switch
    {
        "home" => "oak",
        "resident" => "ada",
        "documentName" => "v1",
        "**file" => "sign-in.js",
        _ => "a1",
    });

    [GeneratedRegex(@"\{([^}]+)\}")]
    private static partial Regex Parameter();
}
