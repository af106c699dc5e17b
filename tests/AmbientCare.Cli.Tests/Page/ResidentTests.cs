using AmbientCare.Cli.Tests.Api;
using static Microsoft.Playwright.Assertions;

namespace AmbientCare.Cli.Tests.Page;

[Collection(nameof(SharedChromium))]
public sealed class ResidentTests(Chromium chromium)
{
    [FactWith(Needs.Chromium)]
    public async Task A_fever_that_a_nurse_enters_is_followed_from_approval_to_delivery_and_into_the_handover()
    {
        await using var home = await ServedHome.StartAsync();
        await using var tab = await chromium.OpenAsync(home.Address);
        await tab.GoAsync("Ada Whitlock");

        await tab.Button("Enter observations").ClickAsync();
        await tab.SubmitAsync(("Temperature", "385"), ("Consciousness", "A"), ("Air or oxygen", "false"), ("Your name", "Kim"));
        await Expect(tab.Dialog).ToContainTextAsync("Nothing was recorded");
        await tab.SubmitAsync(("Temperature", "38,5"));
        await Expect(tab.Region("Condition")).ToContainTextAsync("38.5 °C");

        await tab.Button("Approve").ClickAsync();
        await Expect(tab.Dialog).ToContainTextAsync("Approve paracetamol-500 for Ada Whitlock");
        await tab.SubmitAsync();
        var command = await home.Mqtt.Messages.WaitForAsync(heard => heard.Topic.EndsWith("robot-1/commands", StringComparison.Ordinal));
        await home.SendAsync("devices/robot-1/replies", $$"""{"id": "{{command.Json.GetProperty("id")}}", "status": "done"}""");

        await Expect(tab.Page.Locator(".story", new() { HasTextString = "Condition worsened" }).Locator(".steps li"))
            .ToContainTextAsync(["Bring medicine", "Approved by Kim", "robot-1: deliver", "robot-1: deliver done"]);
        await Expect(tab.Region("Medicine when needed")).ToContainTextAsync("Not before");
        await tab.Button("Week").ClickAsync();
        await Expect(tab.Region("Trends")).ToContainTextAsync("38.5 °C");

        await tab.GoAsync("Handover");
        await Expect(tab.Region("Residents")).ToContainTextAsync("by robot");
        await Expect(tab.Region("Response times")).ToContainTextAsync("longest of 1");
        await tab.Page.EmulateMediaAsync(new() { Media = Microsoft.Playwright.Media.Print });
        await Expect(tab.Page.GetByText("Taken over by")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("nav")).ToBeHiddenAsync();
    }

    [FactWith(Needs.Chromium)]
    public async Task What_staff_record_on_a_phone_reaches_the_log()
    {
        await using var home = await ServedHome.StartAsync();
        await using var tab = await chromium.OpenAsync($"{home.Address}/#/elm/residents/ada", phone: true);
        (string Button, (string, string)[] Fields, string Event, string Holds)[] actions =
        [
            ("Record a dose", [("Minutes ago", "30"), ("Your name", "Kim")], "medicine.given", "\"source\":\"hand\",\"by\":\"Kim\""),
            ("Rate stress", [("From 0", "65")], "stress.rated", "\"rating\":65"),
            ("Record comfort", [("What was done", "music")], "comfort.given", "\"music\""),
            ("Pause monitoring", [("For", "1h"), ("Why", "Bath")], "monitoring.paused", "\"Bath\""),
            ("Resume monitoring", [], "monitoring.resumed", "\"Kim\""),
            ("Mark as away", [("Where", "hospital")], "resident.away", "\"hospital\""),
            ("Mark as back", [], "resident.back", "\"present\""),
        ];

        foreach (var (button, fields, type, holds) in actions)
        {
            await tab.Button(button).TapAsync();
            await tab.SubmitAsync(fields);
            Assert.Contains(holds, (await home.Mqtt.WaitForEventAsync(type)).Text);
        }

        var dose = await home.Mqtt.WaitForEventAsync("medicine.given");
        var (given, recorded) = (dose.Data.GetProperty("time").GetDateTimeOffset(), dose.Json.GetProperty("time").GetDateTimeOffset());
        Assert.InRange((recorded - given).TotalMinutes, 29, 32);
        await Expect(tab.Region("Medicine when needed")).ToContainTextAsync($"{given.ToOffset(new TimeSpan(5, 45, 0)):HH:mm}.");
    }
}
