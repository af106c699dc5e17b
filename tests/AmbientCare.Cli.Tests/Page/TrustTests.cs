using System.Text.Json.Nodes;
using AmbientCare.Cli.Tests.Api;
using static Microsoft.Playwright.Assertions;

namespace AmbientCare.Cli.Tests.Page;

/// <summary>The page says when it cannot be trusted, and recovers without being touched.</summary>
[Collection(nameof(SharedChromium))]
public sealed class TrustTests(Chromium chromium)
{
    [FactWith(Needs.Chromium)]
    public async Task A_lost_connection_and_a_refused_home_file_show_and_then_mend_by_themselves()
    {
        await using var home = await ServedHome.StartAsync();
        await using var tab = await chromium.OpenAsync(home.Address);
        await Expect(tab.Region("Alerts")).ToContainTextAsync("No open alerts.");

        await home.KillAsync();
        await Expect(tab.Banners).ToContainTextAsync("Connection lost.");
        await Expect(tab.Region("Alerts")).ToContainTextAsync("a new one would not show");
        await home.RestartAsync();
        await home.CallAsync("ada");
        await Expect(tab.Alert("Call from Ada")).ToBeVisibleAsync();
        await Expect(tab.Banners).Not.ToContainTextAsync("Connection lost.");

        await File.WriteAllTextAsync(home.HomeFile, ServedHome.HomeText.Replace("room: depot", "room: attic"));
        await Expect(tab.Banners).ToContainTextAsync("A change to the home file was refused.");
        await File.WriteAllTextAsync(home.HomeFile, ServedHome.HomeText.Replace("Whitlock", "Byron"));
        await Expect(tab.Alert("Call from Ada Byron")).ToBeVisibleAsync();
        await Expect(tab.Banners).Not.ToContainTextAsync("home file");
    }

    [FactWith(Needs.Chromium)]
    public async Task Stale_sensors_faults_shedding_and_an_absent_home_each_have_their_words()
    {
        await using var home = await ServedHome.StartAsync(ServedHome.HomeText.Replace(
            "bo, signals: [temperature]", "bo, signals: [rr], silent-after: 5s"));
        await home.SendAsync("sensors/bo-spot/rr", """{"values": [800, 810]}""");
        await using var tab = await chromium.OpenAsync(home.Address);
        await Expect(tab.Tile("Bo")).ToContainTextAsync("Stale: nothing usable from bo-spot");

        var overview = JsonNode.Parse((await home.GetAsync("")).Json.GetRawText())!;
        (overview["shedding"], overview["faults"]) = (true, JsonNode.Parse("""[{"part": "store"}, {"part": "broker"}]"""));
        var (status, body) = (200, overview.ToJsonString());
        await tab.Page.RouteAsync(
            url => new Uri(url).AbsolutePath == "/api/v1/homes/elm",
            route => route.FulfillAsync(new() { Status = status, Body = body, ContentType = "application/json" }));
        await Expect(tab.Page.Locator(".banner"))
            .ToContainTextAsync(["Nothing can be saved", "call buttons cannot be heard", "overloaded"]);
        await tab.AssertAccessibleAsync();

        (status, body) = (503, """{"type": "urn:ambientcare:problem:home-away"}""");
        await Expect(tab.Banners).ToContainTextAsync("The home is away.");
        await tab.Page.UnrouteAllAsync();
        await Expect(tab.Page.Locator(".banner.high")).ToHaveCountAsync(0);
    }

    [FactWith(Needs.Chromium)]
    public async Task An_empty_list_of_alerts_is_no_good_news_while_it_cannot_be_read()
    {
        await using var home = await ServedHome.StartAsync();
        await using var tab = await chromium.OpenAsync(home.Address);
        await Expect(tab.Region("Alerts")).ToContainTextAsync("No open alerts.");

        await tab.Page.RouteAsync(
            url => new Uri(url).AbsolutePath == "/api/v1/homes/elm/alerts",
            route => route.FulfillAsync(new() { Status = 500, Body = "{}", ContentType = "application/json" }));

        await Expect(tab.Region("Alerts")).ToContainTextAsync("a new one would not show");
    }

    [FactWith(Needs.Chromium)]
    public async Task A_proxy_that_answers_with_a_page_of_its_own_is_a_lost_connection()
    {
        await using var home = await ServedHome.StartAsync();
        await using var tab = await chromium.OpenAsync(home.Address);
        await Expect(tab.Region("Alerts")).ToContainTextAsync("No open alerts.");

        await tab.Page.RouteAsync(
            url => new Uri(url).AbsolutePath == "/api/v1/homes/elm",
            route => route.FulfillAsync(new() { Status = 200, Body = "<h1>Back soon</h1>", ContentType = "text/html" }));

        await Expect(tab.Banners).ToContainTextAsync("Connection lost.");
    }
}
