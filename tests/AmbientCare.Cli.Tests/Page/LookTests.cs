using System.Diagnostics;
using AmbientCare.Cli.Tests.Api;
using static Microsoft.Playwright.Assertions;

namespace AmbientCare.Cli.Tests.Page;

[Collection(nameof(SharedChromium))]
public sealed class LookTests(Chromium chromium)
{
    [TheoryWith(Needs.Chromium)]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Every_view_is_accessible_in_light_and_dark_and_a_name_that_is_markup_stays_text(bool phone)
    {
        await using var home = await ServedHome.StartAsync();
        await home.PostAsync("residents/ada/observations", """{"by": "kim", "temperature": 38.5}""");
        await home.PostAsync("residents/bo/observations", """{"by": "<b>kim</b>", "temperature": 38.5}""");
        await home.SendAsync("sensors/ada-button/battery", "9");
        await home.CallAsync("bo");
        await using var tab = await chromium.OpenAsync(home.Address, phone);
        async Task CheckAsync(string where, string text)
        {
            await Expect(tab.Page.Locator(where).First).ToContainTextAsync(text);
            await Expect(tab.Page.Locator("b, main img, dialog img")).ToHaveCountAsync(0);
            await tab.AssertAccessibleAsync();
        }

        await Expect(tab.Region("Floor plan")).ToContainTextAsync(ServedHome.Markup);
        await Expect(tab.Page.Locator(".priority")).ToHaveTextAsync(["High", "Medium", "Low", "Low", "Technical"]);
        await CheckAsync(".alert", $"Call from {ServedHome.Markup} in Room 2.");
        await tab.GoAsync(ServedHome.Markup);
        await CheckAsync(".timeline", "Observations taken by <b>kim</b>");
        await tab.Button("Enter observations").ClickAsync();
        await CheckAsync("dialog", ServedHome.Markup);
        await tab.Button("Cancel", tab.Dialog).ClickAsync();
        await tab.GoAsync("Equipment");
        await CheckAsync("[aria-label=Sensors] tbody tr", "9 %Low");
        await tab.GoAsync("Handover");
        await CheckAsync("[aria-label=Residents]", ServedHome.Markup);
    }

    [FactWith(Needs.Chromium)]
    public async Task The_demo_prints_its_address_and_its_controls_make_a_resident_fall_while_a_handrail_moves()
    {
        const string Announcement = "The staff page: ";
        var command = Tool.Command("demo", "--mqtt-port=0", "--http-port=0");
        command.Environment["NO_COLOR"] = "1";
        await using var demo = new RunningProcess(command);
        var line = await demo.Lines.WaitForAsync(printed => printed.StartsWith(Announcement, StringComparison.Ordinal));
        await using var tab = await chromium.OpenAsync(line[Announcement.Length..]);

        await tab.Page.GetByLabel("Simulated resident").SelectOptionAsync("dev");
        await tab.Button("Fall").ClickAsync();

        await Expect(tab.Alert("Dev Anand has fallen in Room 4.")).ToBeVisibleAsync();
        await Expect(tab.Tile("Dev Anand")).ToContainTextAsync("Fallen");
        await tab.Page.GetByLabel("Name or room").FillAsync("WHIT");
        await Expect(tab.Page.Locator(".tile h3")).ToHaveTextAsync(["Ada Whitlock"]);
        await Expect(tab.Region("Floor plan").Locator("li", new() { HasTextString = "rail-1" })).Not.ToContainTextAsync("In Depot");
    }

    [FactWith(Needs.Npm)]
    public async Task The_scripts_pass_the_strict_type_checker()
    {
        using var folder = new ScratchFolder();
        string[] check =
        [
            "exec", "--yes", "--prefer-offline", "--ignore-scripts", "--package=typescript@7.1.2", "--",
            "tsc", "--project", Checkout.File("src", "AmbientCare.Web", "Page", "jsconfig.json"),
        ];

        var result = await Tool.RunAsync(new ProcessStartInfo("npm", check) { WorkingDirectory = folder.Root });

        Assert.True(result.ExitCode == 0, result.Output + result.Error);
    }
}
