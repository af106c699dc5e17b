using System.Net;
using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;

namespace AmbientCare.Platform.Tests.Access;

public sealed class BrowserTests(GuardedPlatform platform) : IClassFixture<GuardedPlatform>
{
    private const string Residents = "GET /api/v1/homes/oak/residents";
    private const string Presence = "POST /api/v1/homes/oak/residents/ada/presence";

    [Theory]
    [InlineData("http", "ambientcare-session=", false)]
    [InlineData("https", "__Host-ambientcare-session=", true)]
    public async Task Cookies_are_out_of_reach_of_scripts_and_other_sites(string scheme, string start, bool secure)
    {
        platform.Cast.AddPerson($"kim-{scheme}", Role.Nurse);
        platform.Gate.Refresh();

        using var answer = await platform.SendAsync(
            "POST /api/v1/session", new { account = $" Kim-{scheme}", password = Cast.Password }, ("X-Forwarded-Proto", scheme));

        var cookies = answer.Headers.GetValues("Set-Cookie").ToList();
        Assert.StartsWith(start, cookies[0]);
        Assert.All(cookies, cookie => Assert.EndsWith($"path=/; {(secure ? "secure; " : "")}samesite=strict; httponly", cookie));
        Assert.Contains("approve-medicine", await answer.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_session_works_on_another_node_until_it_is_signed_out_on_any()
    {
        var cookie = await platform.SignInAsync("ward-screen", Role.Carer);
        var otherGate = new Gatekeeper(platform.Cast.Accounts, () => Cast.Homes, platform.Clock, _ => { });
        await using var other = await platform.ServeAsync(otherGate);
        using var stream = await platform.SendAsync("GET /api/v1/homes/oak/events/stream", null, cookie);

        Assert.Equal(HttpStatusCode.OK, (await GuardedPlatform.SendAsync(other, Residents, null, cookie)).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await GuardedPlatform.SendAsync(other, "DELETE /api/v1/session", null, cookie)).StatusCode);

        await EndsAsync(stream);
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(Residents, cookie));
    }

    [Fact]
    public async Task A_session_lasts_for_as_long_as_it_is_used()
    {
        var first = await platform.SignInAsync("night-screen", Role.Carer);
        platform.Clock.Now += TimeSpan.FromDays(6);
        var renewed = GuardedPlatform.CookiesOf(await platform.SendAsync(Residents, null, first));
        platform.Clock.Now += TimeSpan.FromDays(6);

        Assert.Equal(
            (HttpStatusCode.Unauthorized, HttpStatusCode.OK), (await StatusAsync(Residents, first), await StatusAsync(Residents, renewed)));
    }

    [Fact]
    public async Task A_new_password_ends_sessions_and_streams_even_if_it_is_the_same_words()
    {
        var cookie = await platform.SignInAsync("leaver", Role.Nurse);
        using var stream = await platform.SendAsync("GET /api/v1/homes/oak/events/stream", null, cookie);

        platform.Cast.Accounts.Amend(
            book => book.Rotate("leaver", SecretHash.OfPassword(Cast.Password, rounds: 10), DateTimeOffset.UtcNow));

        await EndsAsync(stream);
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(Residents, cookie));
    }

    [Fact]
    public async Task A_damaged_cookie_or_header_is_only_a_stranger()
    {
        var (_, cookies) = await platform.SignInAsync("damaged", Role.Nurse);
        var (session, browser) = (cookies.Split("; ")[0], cookies.Split("; ")[1]);
        (string, string)[] headers =
        [
            ("Cookie", session[..^5]), ("Cookie", "ambientcare-session=%%%"), ("Cookie", browser),
            ("Cookie", browser.Replace("-browser=", "-session=")),
            ("Authorization", "Basic !"), ("Authorization", "Basic bnVyc2U="), ("Authorization", "Bearer"), ("Authorization", "Bearer ac_"),
            ("Authorization", $"Bearer {Cast.Password}"),
        ];

        foreach (var header in headers)
            Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(Residents, header));
    }

    [Fact]
    public async Task Basic_takes_a_key_or_a_password_and_too_many_wrong_ones_are_told_when_to_return()
    {
        static (string, string) Basic(string pair) => ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(pair))}");
        await platform.SignInAsync("scripted", Role.Carer);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(Residents, Basic($"nurse:{platform.Cast.KeyOf("nurse")}")));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(Residents, Basic($"scripted:{Cast.Password}")));

        for (var tries = 0; tries < 5; tries++)
            Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(Residents, Basic("scripted:not the password")));
        using var sixth = await platform.SendAsync(Residents, null, Basic("scripted:not the password"));

        Assert.Equal((HttpStatusCode.TooManyRequests, TimeSpan.FromSeconds(30)), (sixth.StatusCode, sixth.Headers.RetryAfter?.Delta));
    }

    [Fact]
    public async Task A_browser_is_sent_to_sign_in_under_the_content_policy()
    {
        using var answer = await platform.SendAsync("GET /?home=oak", null, ("Accept", "text/html"));
        using var page = await platform.SendAsync($"GET {answer.Headers.Location}", null);

        Assert.Equal("/sign-in?next=%2F%3Fhome%3Doak", $"{answer.Headers.Location}");
        Assert.Contains("<form", await page.Content.ReadAsStringAsync());
        Assert.StartsWith("default-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal("nosniff", page.Headers.GetValues("X-Content-Type-Options").Single());
        Assert.True(answer.Headers.CacheControl!.NoStore);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Other_sites_and_other_names_are_refused_whether_or_not_anyone_signs_in(bool open)
    {
        await using var web = await platform.ServeAsync(open ? null : platform.Gate);
        (string Line, string Header, string Value, int Status)[] cases =
        [
            (Presence, "User-Agent", "curl", 200), (Presence, "Origin", web.Address, 200), (Presence, "Sec-Fetch-Site", "same-origin", 200),
            (Presence, "Origin", "http://other.example", 403), (Presence, "Origin", "null", 403),
            (Presence, "Origin", "http://127.0.0.1:1", 403),
            (Presence, "Sec-Fetch-Site", "cross-site", 403), (Presence, "Sec-Fetch-Site", "same-site", 403),
            ("POST /api/v1/session", "Origin", "http://other.example", 403),
            (Residents, "Host", "other.example", 400), (Residents, "Host", "127.0.0.1.other.example", 400),
            (Residents, "Host", "WARD.example:8080", 200), (Residents, "Host", "localhost", 200), (Residents, "Host", "[::1]:8080", 200),
            ("GET /health/live", "Host", "other.example", 200),
        ];

        foreach (var one in cases)
        {
            var body = one.Line.StartsWith("POST", StringComparison.Ordinal) ? new { value = "present" } : null;
            using var answer = await GuardedPlatform.SendAsync(
                web, one.Line, body, [(one.Header, one.Value), .. open ? [] : new[] { platform.As("nurse") }]);
            Assert.Equal(one, one with { Status = (int)answer.StatusCode });
        }
    }

    [Fact]
    public async Task A_body_over_the_limit_is_refused()
    {
        using var answer =
            await platform.SendAsync("POST /api/v1/session", new { account = new string('x', 70_000) }, ("Expect", "100-continue"));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.StatusCode);
    }

    private static Task<HttpRequestException> EndsAsync(HttpResponseMessage stream) =>
        Assert.ThrowsAsync<HttpRequestException>(
            () => stream.EnsureSuccessStatusCode().Content.ReadAsStringAsync().WaitAsync(TimeSpan.FromMinutes(2)));

    private async Task<HttpStatusCode> StatusAsync(string line, (string, string) header)
    {
        using var answer = await platform.SendAsync(line, null, header);
        return answer.StatusCode;
    }
}
